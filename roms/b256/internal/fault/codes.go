package fault

// The error numbers.
const (
	NoLabel       Code = -1
	ArgumentCount Code = -5
	Recursion     Code = -6
	Serialized    Code = -11
	NoSubroutine  Code = -12
	NoFunction    Code = -13
	FileNumber    Code = 5
	FileOpen      Code = 6
	FileNotOpen   Code = 7
	FileWrite     Code = 8
	FileReset     Code = 9
	TooLarge      Code = 10
	ArrayTooSmall Code = 11
	ArrayPairs    Code = 12
	Unassigned    Code = 13
	ArrayIndex    Code = 15
	StringStart   Code = 17
	Colour        Code = 20
	PolygonPoints Code = 23
	ImageFile     Code = 24
	SpriteNumber  Code = 25
	SpriteEmpty   Code = 26
	SpriteSlice   Code = 27
	Folder        Code = 28
	Infinity      Code = 29
	DBOpen        Code = 30
	DBQuery       Code = 31
	DBNotOpen     Code = 32
	DBColumn      Code = 33
	DBNoSet       Code = 34
	NetConnect    Code = 38
	NetRead       Code = 39
	NetNotOpen    Code = 40
	NetWrite      Code = 41
	NetListen     Code = 43
	NetNumber     Code = 45
	Permission    Code = 46
	ImageType     Code = 47
	DivideByZero  Code = 50
	NoFreeFile    Code = 53
	NoFreeSocket  Code = 54
	NoFreeDB      Code = 55
	DBNumber      Code = 56
	NoFreeSet     Code = 57
	DBSetNumber   Code = 58
	DBNoRow       Code = 59
	PenWidth      Code = 60
	ImageScale    Code = 63
	RadixDigits   Code = 66
	Radix         Code = 67
	LogRange      Code = 68
	SliceSize     Code = 82
	LengthOfTable Code = 83
	SoundFile     Code = 90
	TooManySounds Code = 95
	NoteName      Code = 105
	StrayReturn   Code = 114
	RootRange     Code = 116
	ArcRange      Code = 117
	ArrayExpected Code = 120
	ZeroOrOne     Code = 123
	NotIndexable  Code = 125
	Unsupported   Code = 65535
)

// A Description is what programs know a Code by.
type Description struct {
	Code Code
	Name string // of its constant, after "ERROR_"; some have none

	// brief has % for the name at fault. Without one, a handler sees Basalt's message.
	brief string
}

// Descriptions lists the codes in order. Only FileNumber and DivideByZero have the original's words.
func Descriptions() []Description {
	return []Description{
		{0, "NONE", ""},
		{NoLabel, "NOSUCHLABEL", "The label % is not in the program"},
		{ArgumentCount, "ARGUMENTCOUNT", "Too many arguments, or too few"},
		{Recursion, "MAXRECURSE", "Calls are nested too deeply"},
		{Serialized, "UNSERIALIZEFORMAT", "SERIALIZE did not make this string"},
		{NoSubroutine, "NOSUCHSUBROUTINE", "The subroutine % is not in the program"},
		{NoFunction, "NOSUCHFUNCTION", "The function % is not in the program"},
		{FileNumber, "FILENUMBER", "Invalid File Number"},
		{FileOpen, "FILEOPEN", "The file would not open"},
		{FileNotOpen, "FILENOTOPEN", "No file is open under this number"},
		{FileWrite, "FILEWRITE", "Writing to the file failed"},
		{FileReset, "FILERESET", "Emptying the file failed"},
		{TooLarge, "ARRAYSIZELARGE", ""},
		{ArrayTooSmall, "ARRAYSIZESMALL", "An array needs at least one element"},
		{ArrayPairs, "ARRAYEVEN", "These numbers must come in pairs"},
		{Unassigned, "VARNOTASSIGNED", "% has no value yet"},
		{ArrayIndex, "ARRAYINDEX", "% has no element at this index"},
		{StringStart, "STRSTART", "A string has no position 0"},
		{Colour, "RGB", "This is not a colour"},
		{PolygonPoints, "POLYPOINTS", "A polygon needs three points or more"},
		{ImageFile, "IMAGEFILE", "The picture would not load"},
		{SpriteNumber, "SPRITENUMBER", "SPRITEDIM made no such sprite"},
		{SpriteEmpty, "SPRITENA", "The sprite has no picture yet"},
		{SpriteSlice, "SPRITESLICE", "The sprite cannot have this picture"},
		{Folder, "FOLDER", "There is no such folder"},
		{Infinity, "INFINITY", "The result is too large, or no real number"},
		{DBOpen, "DBOPEN", "The database would not open"},
		{DBQuery, "DBQUERY", "The SQL failed"},
		{DBNotOpen, "DBNOTOPEN", "No database is open under this number"},
		{DBColumn, "DBCOLNO", "The record set has no such column"},
		{DBNoSet, "DBNOTSET", "No record set is open under this number"},
		{NetConnect, "NETCONN", "Connecting failed"},
		{NetRead, "NETREAD", "Receiving failed"},
		{NetNotOpen, "NETNONE", "No socket is open under this number"},
		{NetWrite, "NETWRITE", "Sending failed"},
		{NetListen, "NETBIND", "Listening on the port failed"},
		{NetNumber, "NETSOCKNUMBER", "Sockets go from 0 to 7"},
		{Permission, "PERMISSION", ""},
		{ImageType, "IMAGESAVETYPE", "Pictures cannot be saved in this format"},
		{DivideByZero, "DIVZERO", "Division by zero"},
		{NoFreeFile, "FREEFILE", "Every file number is taken"},
		{NoFreeSocket, "FREENET", "Every socket number is taken"},
		{NoFreeDB, "FREEDB", "Every database number is taken"},
		{DBNumber, "DBCONNNUMBER", "Databases go from 0 to 7"},
		{NoFreeSet, "FREEDBSET", "Every record set number is taken"},
		{DBSetNumber, "DBSETNUMBER", "Record sets go from 0 to 7"},
		{DBNoRow, "DBNOTSETROW", "The record set is not at a row"},
		{PenWidth, "PENWIDTH", "The pen's width is below 0"},
		{ImageScale, "IMAGESCALE", "The scale is below 0"},
		{RadixDigits, "RADIXSTRING", "These digits are not of this base"},
		{Radix, "RADIX", "Bases go from 2 to 36"},
		{LogRange, "LOGRANGE", "Only numbers above 0 have logarithms"},
		{SliceSize, "SLICESIZE", "A slice cannot have this size"},
		{LengthOfTable, "ARRAYLENGTH2D", "A table has two sizes, not one"},
		{SoundFile, "SOUNDFILE", "The sound would not load"},
		{TooManySounds, "TOOMANYSOUNDS", "Too many notes at once"},
		{NoteName, "STRING2NOTE", "This is not the name of a note"},
		{StrayReturn, "UNEXPECTEDRETURN", "RETURN has nowhere to go back to"},
		{RootRange, "SQRRANGE", "Numbers below 0 have no square root"},
		{ArcRange, "ASINACOSRANGE", "Sines and cosines go from -1 to 1"},
		{ArrayExpected, "ARRAYEXPR", "An array is needed here"},
		{NotIndexable, "", "An array or a map is needed here"},
		{Unsupported, "NOTIMPLEMENTED", ""},
	}
}

func (c Code) brief() string {
	for _, d := range Descriptions() {
		if d.Code == c {
			return d.brief
		}
	}
	return ""
}
