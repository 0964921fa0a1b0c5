package syntax

import (
	"math"
	"strings"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/roms/b256/internal/fault"
	"basalt/roms/rom"
)

// A Language parses and scans programs for one table of built-ins. It never changes.
type Language struct {
	builtins  map[string]*basic.Builtin
	constants map[string]value.Value
	keywords  map[string]bool
	refused   map[string]string // what each word would need
	yielding  map[string]bool   // words that give way to a program's own names
}

// New returns the language of a dialect. Its rows without Help are the parser's own.
func New(dialect *basic.Dialect) *Language {
	l := &Language{
		builtins:  map[string]*basic.Builtin{},
		constants: constants(),
		keywords:  map[string]bool{},
		refused:   map[string]string{},
		yielding:  map[string]bool{},
	}
	for b := range dialect.Builtins() {
		if b.Help != "" {
			l.builtins[b.Name] = b
		}
	}
	for name := range strings.FieldsSeq(keywords) {
		l.keywords[name] = true
	}
	for _, group := range refusals() {
		for name := range strings.FieldsSeq(group.words) {
			l.refused[name], l.yielding[name] = group.need, true
		}
	}
	for _, b := range rom.ConsoleWords() {
		l.yielding[b.Name] = true
	}
	return l
}

const keywords = `AND ASSIGNED BEGINCASE CALL CASE CATCH CONTINUEDO CONTINUEFOR CONTINUEWHILE DIM DO ELSE END
	ENDCASE ENDFUNCTION ENDIF ENDSUBROUTINE ENDTRY ENDWHILE EXITDO EXITFOR EXITWHILE FILL FOR FOREACH FUNCTION
	GLOBAL GOSUB GOTO IF IN INCLUDE INPUT INPUTFLOAT INPUTINT INPUTINTEGER INPUTSTRING LET MAP MOD NEXT NOT
	OFFERROR ONERROR OR PRINT REDIM REF RETURN STEP SUBROUTINE THEN TO TRY UNASSIGN UNTIL WHILE XOR`

// spaced returns a keyword that may be written as two words in that form, and any other as it is.
func spaced(text string) string {
	for _, pair := range [...]struct{ first, seconds string }{
		{"ARRAY", "BASE"}, {"BEGIN", "CASE"}, {"CONTINUE", "DO FOR WHILE"}, {"EXIT", "DO FOR WHILE"}, {"FOR", "EACH"},
		{"END", "CASE FUNCTION IF SUBROUTINE TRY WHILE"}, {"INPUT", "FLOAT INT INTEGER STRING"}, {"PRINTER", "CANCEL OFF ON PAGE"},
	} {
		if rest, found := strings.CutPrefix(text, pair.first); found {
			for second := range strings.FieldsSeq(pair.seconds) {
				if rest == second {
					return pair.first + " " + second
				}
			}
		}
	}
	return text
}

// A refusal is words of the original that have no meaning here.
type refusal struct{ need, words string }

func refusals() []refusal {
	return []refusal{
		{"serial or parallel ports", "OPENSERIAL PORTIN PORTOUT"},
		{"printer", "PRINTERCANCEL PRINTEROFF PRINTERON PRINTERPAGE"},
		{"file dialogs", "OPENFILEDIALOG SAVEFILEDIALOG"},
		{"clipboard for programs", "GETCLIPBOARDIMAGE GETCLIPBOARDSTRING SETCLIPBOARDIMAGE SETCLIPBOARDSTRING"},
		{"toolbars or debugging windows", "DEBUGINFO GRAPHTOOLBARVISIBLE MAINTOOLBARVISIBLE OUTPUTTOOLBARVISIBLE VARIABLEWATCH"},
		{"image resources", `IMAGEAUTOCROP IMAGECENTERED IMAGECOPY IMAGECROP IMAGEDRAW IMAGEFLIP IMAGEHEIGHT IMAGELOAD IMAGENEW
			IMAGEPIXEL IMAGERESIZE IMAGEROTATE IMAGESETPIXEL IMAGESMOOTH IMAGETRANSFORMED IMAGEWIDTH SETGRAPH UNLOAD`},
		{"sound resources", `SOUNDENVELOPE SOUNDFADE SOUNDHARMONICS SOUNDID SOUNDLENGTH SOUNDLOAD SOUNDLOADRAW SOUNDLOOP SOUNDPAUSE
			SOUNDPLAYER SOUNDPLAYEROFF SOUNDPOSITION SOUNDSAMPLERATE SOUNDSEEK SOUNDSTATE SOUNDSYSTEM SOUNDVOLUME SOUNDWAVEFORM`},
	}
}

func constants() map[string]value.Value {
	all := map[string]value.Value{
		"PI":            value.OfFloat(math.Pi),
		"IMAGETYPE_BMP": value.OfText("BMP"), "IMAGETYPE_JPG": value.OfText("JPG"), "IMAGETYPE_PNG": value.OfText("PNG"),
	}
	for name, bits := range map[string]uint32{
		"TRUE": 1, "FALSE": 0,
		"CLEAR": 0, "BLACK": 0xFF000000, "WHITE": 0xFFFFFFFF,
		"RED": 0xFFFF0000, "DARKRED": 0xFF800000, "GREEN": 0xFF00FF00, "DARKGREEN": 0xFF008000,
		"BLUE": 0xFF0000FF, "DARKBLUE": 0xFF000080, "CYAN": 0xFF00FFFF, "DARKCYAN": 0xFF008080,
		"PURPLE": 0xFFFF00FF, "DARKPURPLE": 0xFF800080, "YELLOW": 0xFFFFFF00, "DARKYELLOW": 0xFF808000,
		"ORANGE": 0xFFFF6600, "DARKORANGE": 0xFFB03D00,
		"GREY": 0xFFA4A4A4, "DARKGREY": 0xFF808080, "GRAY": 0xFFA4A4A4, "DARKGRAY": 0xFF808080,
		"MOUSEBUTTON_NONE": 0, "MOUSEBUTTON_LEFT": 1, "MOUSEBUTTON_RIGHT": 2, "MOUSEBUTTON_CENTER": 4, "MOUSEBUTTON_DOUBLECLICK": 32,
		"TYPE_UNASSIGNED": 0, "TYPE_INT": 1, "TYPE_FLOAT": 2, "TYPE_STRING": 3, "TYPE_ARRAY": 4, "TYPE_MAP": 6,
		"OSTYPE_WINDOWS": 0, "OSTYPE_LINUX": 1, "OSTYPE_MACINTOSH": 2, "OSTYPE_ANDROID": 3,
	} {
		all[name] = value.OfInt(int64(int32(bits)))
	}
	for _, d := range fault.Descriptions() {
		if d.Name != "" {
			all["ERROR_"+d.Name] = value.OfInt(int64(d.Code))
		}
	}
	return all
}

// reserved reports whether a word cannot be a program's own name.
func (l *Language) reserved(text string) bool {
	_, constant := l.constants[text]
	return constant || l.keywords[text] || l.builtins[text] != nil && !l.yielding[text]
}

// Scan splits a line into tokens for an editor. No token spans lines, so there is no state.
func (l *Language) Scan(line string, _ int) (tokens []rom.Token, next int) {
	lex, before := lexer{text: line}, token{kind: endOfLine}
	for t := lex.next(); t.kind != endOfFile; before, t = t, lex.next() {
		if t.kind != endOfLine {
			tokens = append(tokens, rom.Token{Kind: l.colour(&before, &t), Start: t.Offset, End: t.end})
		}
	}
	return tokens, 0
}

func (l *Language) colour(before, t *token) rom.TokenKind {
	switch {
	case t.kind == number && endsLine(before):
		return rom.LineNumber
	case t.kind == number && isJump(before):
		return rom.LineRef
	case t.kind == number:
		return rom.Number
	case t.kind == quoted || t.kind == unclosed:
		return rom.String
	case t.kind == remark:
		return rom.Remark
	case t.kind == symbol:
		return rom.Operator
	case l.keywords[t.text]:
		return rom.Keyword
	case l.builtins[t.text] != nil || l.reserved(t.text):
		return rom.Builtin
	}
	return rom.Name
}
