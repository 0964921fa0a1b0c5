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

// Descriptions lists the codes in order.
func Descriptions() []Description {
	return []Description{
		{0, "NONE", ""},
		{NoLabel, "NOSUCHLABEL", "No such label %"},
		{ArgumentCount, "ARGUMENTCOUNT", ""},
		{Recursion, "MAXRECURSE", "Maximum levels of recursion exceeded"},
		{Serialized, "UNSERIALIZEFORMAT", ""},
		{NoSubroutine, "NOSUCHSUBROUTINE", "No such SUBROUTINE %"},
		{NoFunction, "NOSUCHFUNCTION", "No such FUNCTION %"},
		{FileNumber, "FILENUMBER", "Invalid File Number"},
		{FileOpen, "FILEOPEN", "Unable to open file"},
		{FileNotOpen, "FILENOTOPEN", "File not open"},
		{FileWrite, "FILEWRITE", "Unable to write to file"},
		{FileReset, "FILERESET", "Unable to reset file"},
		{TooLarge, "ARRAYSIZELARGE", ""},
		{ArrayTooSmall, "ARRAYSIZESMALL", ""},
		{ArrayPairs, "ARRAYEVEN", ""},
		{Unassigned, "VARNOTASSIGNED", "Variable % has not been assigned a value"},
		{ArrayIndex, "ARRAYINDEX", "Array % index out of bounds"},
		{StringStart, "STRSTART", "Starting position less than zero"},
		{Colour, "RGB", "RGB Color values must be in the range of 0 to 255"},
		{PolygonPoints, "POLYPOINTS", "Not enough points in array for poly()/stamp()"},
		{ImageFile, "IMAGEFILE", "Unable to load image file"},
		{SpriteNumber, "SPRITENUMBER", "Sprite number out of range"},
		{SpriteEmpty, "SPRITENA", "Sprite has not been assigned"},
		{SpriteSlice, "SPRITESLICE", "Unable to slice image"},
		{Folder, "FOLDER", "Invalid directory name"},
		{Infinity, "INFINITY", "Operation returned infinity"},
		{DBOpen, "DBOPEN", "Unable to open SQLITE database"},
		{DBQuery, "DBQUERY", "Database query error (message follows)"},
		{DBNotOpen, "DBNOTOPEN", "Database must be opened first"},
		{DBColumn, "DBCOLNO", "Column number out of range or column name not in data set"},
		{DBNoSet, "DBNOTSET", "Record set must be opened first"},
		{NetConnect, "NETCONN", "Unable to connect to network host"},
		{NetRead, "NETREAD", "Unable to read from network connection"},
		{NetNotOpen, "NETNONE", "Network connection has not been opened"},
		{NetWrite, "NETWRITE", "Unable to write to network connection"},
		{NetListen, "NETBIND", "Unable to bind network socket"},
		{NetNumber, "NETSOCKNUMBER", "Invalid Socket Number"},
		{Permission, "PERMISSION", ""},
		{ImageType, "IMAGESAVETYPE", "Invalid image save type"},
		{DivideByZero, "DIVZERO", "Division by zero"},
		{NoFreeFile, "FREEFILE", ""},
		{NoFreeSocket, "FREENET", ""},
		{NoFreeDB, "FREEDB", ""},
		{DBNumber, "DBCONNNUMBER", "Invalid Database Connection Number"},
		{NoFreeSet, "FREEDBSET", ""},
		{DBSetNumber, "DBSETNUMBER", "Invalid data set number"},
		{DBNoRow, "DBNOTSETROW", ""},
		{PenWidth, "PENWIDTH", "Drawing pen width must be a non-negative number"},
		{ImageScale, "IMAGESCALE", ""},
		{RadixDigits, "RADIXSTRING", ""},
		{Radix, "RADIX", ""},
		{LogRange, "LOGRANGE", ""},
		{SliceSize, "SLICESIZE", "Invalid Slice dimensions"},
		{LengthOfTable, "ARRAYLENGTH2D", "Can not get a single length of a two dimensional array"},
		{SoundFile, "SOUNDFILE", "Unable to load sound file"},
		{TooManySounds, "TOOMANYSOUNDS", ""},
		{NoteName, "STRING2NOTE", ""},
		{StrayReturn, "UNEXPECTEDRETURN", "Unexpected RETURN"},
		{RootRange, "SQRRANGE", "Unable to calculate the root of a negative number"},
		{ArcRange, "ASINACOSRANGE", ""},
		{ArrayExpected, "ARRAYEXPR", "Array Expression Expected."},
		{NotIndexable, "", "Array or Map Expression Expected."},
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
