package library

import (
	"context"
	"errors"
	"fmt"
	"io/fs"

	"basalt/basic"
	"basalt/basic/value"
	"basalt/internal/limits"
	"basalt/machine"
	"basalt/machine/disk"
	"basalt/machine/door"
	"basalt/roms/b256/internal/fault"
	"basalt/roms/b256/internal/rules"
	"basalt/roms/b256/internal/sqlite"
)

// A query costs the first at least. Past the second it has stopped holding its frame up.
const queryCost, longQueryCost = 2000, 70_000

func databaseRows() []basic.Builtin {
	const made = "dbopen \":memory:\"\ndbexecute \"create table rock (name, hardness)\"\ndbexecute \"insert into rock values ('talc', 1)\"\n"
	walk := func(shown string) string {
		return made + "dbopenset \"select * from rock\"\nwhile dbrow()\n  print " + shown + "\nend while\ndbcloseset\ndbclose"
	}
	field := func(name, result string, give func(*basic.Call, sqlite.Cell) error, help, shown string) basic.Builtin {
		sig := "column? -> " + result + " | db, column? -> " + result + " | db, set, column? -> " + result
		return basic.Builtin{Name: name, Sig: sig, Cost: 4, Do: onCell(give), Help: help, Example: walk(shown)}
	}
	return []basic.Builtin{
		{
			Name: "DBOPEN", Sig: "file$ | db, file$", Cost: longQueryCost, Do: basic.Method((*state).dbOpen),
			Help: `Opens an SQLite file as database 0 to 7, or else 0; a missing one is created, and ":memory:" has no file.`, Example: made + "dbclose",
		},
		{
			Name: "DBCLOSE", Sig: "[db]", Cost: 20_000, Do: basic.Method((*state).dbClose),
			Help: "Closes a database and its record sets.", Example: made + "dbclose",
		},
		{
			Name: "DBEXECUTE", Sig: "sql$ | db, sql$", Cost: queryCost, Do: basic.Method((*state).dbExecute),
			Help: "Runs SQL that gives no rows.", Example: made + "dbclose",
		},
		{
			Name: "DBOPENSET", Sig: "sql$ | db, sql$ | db, set, sql$", Cost: queryCost, Do: basic.Method((*state).dbOpenSet),
			Help: "Runs a query, and keeps its rows as record set 0 to 7, or else 0.", Example: walk("dbstring(0)"),
		},
		{
			Name: "DBCLOSESET", Sig: "[db[, set]]", Cost: 1, Do: basic.Method((*state).dbCloseSet),
			Help: "Closes a record set.", Example: walk("dbstring(0)"),
		},
		{
			Name: "DBROW", Sig: "[db[, set]] -> int", Cost: 2, Do: basic.Method((*state).dbRow),
			Help: "Moves to the next row of a record set, and is true if there is one.", Example: walk("dbstring(0)"),
		},
		field("DBINT", "int", cellInteger, "A column of the current row, by its name or its number from 0, as an integer.", `dbint("hardness")`),
		field("DBFLOAT", "float", func(c *basic.Call, cell sqlite.Cell) error { return c.Return(rules.Number(value.OfText(cell.Text))) },
			"A column of the current row, as a float.", "dbfloat(1)"),
		field("DBSTRING", "text", func(c *basic.Call, cell sqlite.Cell) error { return c.ReturnText(cell.Text) },
			"A column of the current row, as a string.", `dbstring("name")`),
		field("DBNULL", "int", func(c *basic.Call, cell sqlite.Cell) error { return c.ReturnBool(cell.Null) },
			"Whether a column of the current row is NULL.", "dbnull(1)"),
		{
			Name: "FREEDB", Sig: "-> int", Cost: 1, Do: basic.Method((*state).freeDB),
			Help: "The lowest database number that is not in use.", Example: made + "print freedb",
		},
		{
			Name: "FREEDBSET", Sig: "[db] -> int", Cost: 1, Do: basic.Method((*state).freeDBSet),
			Help: "The lowest number of a database's record sets that is not in use.", Example: made + "print freedbset",
		},
	}
}

// A database is what the run knows of one. SQLite itself is behind the door.
type database struct {
	open bool
	sets [channels]*sqlite.Rows
}

// numbers reads the database and the record set that may stand before the last few arguments.
func numbers(c *basic.Call, last int) (db, set int, err error) {
	if db, err = channel(c, 0, last, "database", fault.DBNumber); err == nil {
		set, err = channel(c, 1, last, "record set", fault.DBSetNumber)
	}
	return db, set, err
}

// inPool polls for work on the databases, and tells SQLite meanwhile where its files are.
func (s *state) inPool(topic string, work func(context.Context, *sqlite.Pool) ([]byte, error)) ([]byte, error) {
	return s.Machine.Door.Poll(topic, func(o *door.Outside) ([]byte, error) {
		pool := door.Keep(o, "sqlite", sqlite.NewPool)
		for {
			answer, err := o.Start("sql", func(ctx context.Context) ([]byte, error) { return work(ctx, pool) })
			if err != machine.ErrPending || !pool.Serve(func(name string) (string, error) { return s.hostPath(o, name) }) {
				return answer, err
			}
		}
	})
}

func (s *state) hostPath(o *door.Outside, name string) (string, error) {
	store, located, err := s.Machine.Disk.Locate(o, name)
	if err != nil {
		return "", err
	}
	path, err := store.HostPath(located)
	if _, names := errors.AsType[*fs.PathError](err); names { // the host's paths are not the program's business
		err = fmt.Errorf("%s is not in a folder of this disk", name)
	}
	return path, err
}

// sqlError keeps SQLite's own words for LASTERROREXTRA.
func sqlError(c *basic.Call, err error, code fault.Code, doing string) error {
	if err == machine.ErrPending {
		return c.Wait()
	}
	e := code.Errorf("%s: %v", doing, err)
	e.Detail = err.Error()
	return e
}

func (s *state) dbOpen(c *basic.Call) error {
	db, _, err := numbers(c, 1)
	if err != nil {
		return err
	}
	s.databases[db] = database{}
	name := c.Text(c.Len() - 1)
	_, err = s.inPool("sql open", func(ctx context.Context, pool *sqlite.Pool) ([]byte, error) {
		err := pool.Open(ctx, db, name)
		if errors.Is(err, disk.ErrNoHostPath) { // a disk in memory has its databases there too
			err = pool.Open(ctx, db, sqlite.Memory)
		}
		return nil, err
	})
	if err != nil {
		return sqlError(c, err, fault.DBOpen, "cannot open the database")
	}
	s.databases[db].open = true
	return nil
}

func (s *state) dbClose(c *basic.Call) error {
	db, _, err := numbers(c, 0)
	if err != nil || !s.databases[db].open {
		return err
	}
	_, err = s.inPool("sql close", func(_ context.Context, pool *sqlite.Pool) ([]byte, error) {
		pool.Release(db)
		return nil, nil
	})
	if err != nil {
		return sqlError(c, err, fault.DBQuery, "cannot close the database")
	}
	s.databases[db] = database{}
	return nil
}

// query runs the SQL in the last argument, and keeps up to room bytes of its rows.
func (s *state) query(c *basic.Call, db, room int) (*sqlite.Rows, error) {
	if !s.databases[db].open {
		return nil, fault.DBNotOpen.Errorf("database %d is not open: use DBOPEN first", db)
	}
	sql := c.Text(c.Len() - 1)
	result, err := s.inPool("sql", func(ctx context.Context, pool *sqlite.Pool) ([]byte, error) { return pool.Query(ctx, db, sql, room) })
	var rows *sqlite.Rows
	if err == nil {
		rows, err = sqlite.Decode(result)
	}
	if err != nil {
		return nil, sqlError(c, err, fault.DBQuery, "the SQL failed")
	}
	c.Charge(min(rows.Cycles+2*len(sql), longQueryCost) + rows.Size/32)
	return rows, nil
}

func (s *state) dbExecute(c *basic.Call) error {
	db, _, err := numbers(c, 1)
	if err == nil {
		_, err = s.query(c, db, 0)
	}
	return err
}

func (s *state) dbOpenSet(c *basic.Call) error {
	db, set, err := numbers(c, 1)
	if err != nil {
		return err
	}
	s.databases[db].sets[set] = nil
	room := limits.SQLResultBytes
	for i := range s.databases {
		for _, rows := range s.databases[i].sets {
			if rows != nil {
				room -= rows.Size
			}
		}
	}
	s.databases[db].sets[set], err = s.query(c, db, max(room, 1))
	return err
}

func (s *state) freeDB(c *basic.Call) error {
	return firstFree(c, "database", fault.NoFreeDB, func(n int) bool { return s.databases[n].open })
}

func (s *state) freeDBSet(c *basic.Call) error {
	db, _, err := numbers(c, 0)
	if err != nil {
		return err
	}
	return firstFree(c, "record set", fault.NoFreeSet, func(n int) bool { return s.databases[db].sets[n] != nil })
}
