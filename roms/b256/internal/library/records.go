package library

import (
	"math"

	"basalt/basic"
	"basalt/basic/maths"
	"basalt/basic/value"
	"basalt/roms/b256/internal/fault"
	"basalt/roms/b256/internal/rules"
	"basalt/roms/b256/internal/sqlite"
)

// recordSet returns where an open record set is kept.
func (s *state) recordSet(c *basic.Call, last int) (**sqlite.Rows, error) {
	db, set, err := numbers(c, last)
	if err == nil && s.databases[db].sets[set] == nil {
		err = fault.DBNoSet.Errorf("record set %d of database %d is not open: use DBOPENSET first", set, db)
	}
	return &s.databases[db].sets[set], err
}

func (s *state) dbCloseSet(c *basic.Call) error {
	rows, err := s.recordSet(c, 0)
	if err == nil {
		*rows = nil
	}
	return err
}

func (s *state) dbRow(c *basic.Call) error {
	rows, err := s.recordSet(c, 0)
	if err != nil {
		return err
	}
	c.Charge(len((*rows).Row))
	return c.ReturnBool((*rows).Next())
}

func onCell(give func(*basic.Call, sqlite.Cell) error) func(*basic.Call) error {
	return basic.Method(func(s *state, c *basic.Call) error {
		rows, err := s.recordSet(c, 1)
		if err != nil {
			return err
		}
		row, key, column := (*rows).Row, c.Arg(c.Len()-1), 0
		if key.Is(value.Text) {
			column = (*rows).Column(key.Text())
		} else {
			column = whole(c, c.Len()-1)
		}
		switch {
		case len(row) == 0:
			return fault.DBNoRow.Errorf("there is no current row: DBROW moves to each in turn")
		case column < 0 || column >= len(row):
			return fault.DBColumn.Errorf("the record set has no column %.40s", rules.Text(key))
		}
		c.Charge(len(row)/4 + len(row[column].Text)/16)
		return give(c, row[column])
	})
}

func cellInteger(c *basic.Call, cell sqlite.Cell) error {
	n, exact := rules.ParseInteger(cell.Text)
	if !exact {
		f, _ := rules.ParseReal(cell.Text)
		n = maths.Int64(math.Round(f))
	}
	return c.Return(value.OfInt(n))
}
