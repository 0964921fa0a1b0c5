package sqlite

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"runtime"
	"strconv"
	"strings"
	"sync"

	"modernc.org/libc"
	lib "modernc.org/sqlite/lib"

	"basalt/internal/limits"
)

// A connection is one open database. Whoever holds busy may use the rest.
type connection struct {
	busy sync.Mutex

	tls     *libc.TLS
	db, vfs uintptr
	pins    runtime.Pinner // SQLite holds the connection's address

	ctx     context.Context // of the work in hand
	lookups chan<- lookup
	folders map[string]bool // on the host, that the disk has led to
	refusal error           // why a callback has made SQLite fail
}

// configure bounds SQLite's memory, which it can do only for the whole process.
var configure = sync.OnceFunc(func() {
	tls := libc.NewTLS()
	defer tls.Close()
	withArguments(tls, func(list uintptr) { lib.Xsqlite3_config(tls, lib.SQLITE_CONFIG_MEMSTATUS, libc.VaList(list, int32(1))) })
	lib.Xsqlite3_hard_heap_limit64(tls, limits.SQLMemoryBytes)
})

func (c *connection) open(name string) error {
	configure()
	c.tls = libc.NewTLS()
	c.pins.Pin(c)
	if err := c.registerVFS(); err != nil {
		return err
	}
	file, err := libc.CString(name)
	if err != nil {
		return err
	}
	defer libc.Xfree(c.tls, file)
	var code int32
	withArguments(c.tls, func(db uintptr) {
		const flags = lib.SQLITE_OPEN_READWRITE | lib.SQLITE_OPEN_CREATE | lib.SQLITE_OPEN_NOMUTEX
		code = lib.Xsqlite3_open_v2(c.tls, file, db, flags, at[lib.Tsqlite3_vfs](c.vfs).FzName)
		c.db = *at[uintptr](db)
	})
	if code != lib.SQLITE_OK {
		return c.explain(code)
	}
	return c.confine()
}

func (c *connection) confine() error {
	const stepsBetweenLooks, millisecondsForLock = 1000, 2000
	lib.Xsqlite3_progress_handler(c.tls, c.db, stepsBetweenLooks, address(cancelled), address(c))
	lib.Xsqlite3_busy_timeout(c.tls, c.db, millisecondsForLock)
	lib.Xsqlite3_limit(c.tls, c.db, lib.SQLITE_LIMIT_LENGTH, limits.SQLValueBytes)
	lib.Xsqlite3_limit(c.tls, c.db, lib.SQLITE_LIMIT_SQL_LENGTH, limits.SQLValueBytes)
	lib.Xsqlite3_limit(c.tls, c.db, lib.SQLITE_LIMIT_WORKER_THREADS, 0)
	withArguments(c.tls, func(list uintptr) {
		lib.Xsqlite3_db_config(c.tls, c.db, lib.SQLITE_DBCONFIG_DEFENSIVE, libc.VaList(list, int32(1), uintptr(0)))
	})
	_, err := c.query("PRAGMA temp_store = MEMORY; PRAGMA trusted_schema = OFF", 0)
	lib.Xsqlite3_set_authorizer(c.tls, c.db, address(authorize), address(c))
	return err
}

func cancelled(_ *libc.TLS, self uintptr) int32 {
	return libc.Bool32(at[connection](self).ctx.Err() != nil)
}

func authorize(_ *libc.TLS, self uintptr, action int32, subject, _, _, _ uintptr) int32 {
	if action != lib.SQLITE_PRAGMA {
		return lib.SQLITE_OK
	}
	switch name := strings.ToLower(libc.GoString(subject)); name {
	case "temp_store", "temp_store_directory", "data_store_directory", "lock_proxy_file", "database_list",
		"hard_heap_limit", "soft_heap_limit", "mmap_size", "threads", "trusted_schema":
		at[connection](self).refusal = fmt.Errorf("PRAGMA %s is not allowed", name)
		return lib.SQLITE_DENY
	}
	return lib.SQLITE_OK
}

func (c *connection) close() {
	if c.tls == nil {
		return
	}
	c.ctx = context.Background()
	lib.Xsqlite3_close_v2(c.tls, c.db)
	c.unregisterVFS()
	c.tls.Close()
	c.pins.Unpin()
}

func (c *connection) explain(code int32) error {
	switch {
	case c.refusal != nil:
		return c.refusal
	case code == lib.SQLITE_NOMEM:
		return fmt.Errorf("the databases have passed the memory limit of %d MiB", limits.SQLMemoryBytes>>20)
	case code == lib.SQLITE_TOOBIG:
		return fmt.Errorf("a statement or a value is past the limit of %d MiB", limits.SQLValueBytes>>20)
	}
	return errors.New(libc.GoString(lib.Xsqlite3_errmsg(c.tls, c.db)))
}

func (c *connection) query(sql string, room int) ([]byte, error) {
	text, err := libc.CString(sql)
	if err != nil {
		return nil, err
	}
	defer libc.Xfree(c.tls, text)
	var result encoder
	for rest := text; *at[byte](rest) != 0 && err == nil; err = cmp.Or(err, c.ctx.Err()) {
		var statement uintptr
		withArguments(c.tls, func(out uintptr) {
			if code := lib.Xsqlite3_prepare_v2(c.tls, c.db, rest, -1, out, out+8); code != lib.SQLITE_OK {
				err = c.explain(code)
			}
			statement, rest = *at[uintptr](out), *at[uintptr](out + 8)
		})
		if statement != 0 { // a remark alone makes none
			err = c.run(statement, &result, room)
			lib.Xsqlite3_finalize(c.tls, statement)
		}
	}
	return result.finish(), err
}

func (c *connection) run(statement uintptr, result *encoder, room int) error {
	columns := lib.Xsqlite3_column_count(c.tls, statement)
	if room == 0 {
		columns = 0
	}
	result.start(int(columns))
	for i := range columns {
		result.add(Cell{Text: libc.GoString(lib.Xsqlite3_column_name(c.tls, statement, i))})
	}
	code := lib.Xsqlite3_step(c.tls, statement)
	for ; code == lib.SQLITE_ROW; code = lib.Xsqlite3_step(c.tls, statement) {
		for i := range columns {
			if result.add(c.cell(statement, i)); len(result.cells) > room {
				return fmt.Errorf("the open record sets would pass the limit of %d MiB", limits.SQLResultBytes>>20)
			}
		}
	}
	if code != lib.SQLITE_DONE {
		return c.explain(code)
	}
	const perStep, perCommit = 3, 20_000
	result.cycles += perStep * uint64(uint32(lib.Xsqlite3_stmt_status(c.tls, statement, lib.SQLITE_STMTSTATUS_VM_STEP, 0)))
	if lib.Xsqlite3_stmt_readonly(c.tls, statement) == 0 && lib.Xsqlite3_get_autocommit(c.tls, c.db) != 0 {
		result.cycles += perCommit
	}
	return nil
}

func (c *connection) cell(statement uintptr, column int32) Cell {
	switch lib.Xsqlite3_column_type(c.tls, statement, column) {
	case lib.SQLITE_NULL:
		return Cell{Null: true}
	case lib.SQLITE_FLOAT: // SQLite's own text may drop digits
		return Cell{Text: formatReal(lib.Xsqlite3_column_double(c.tls, statement, column))}
	}
	bytes := lib.Xsqlite3_column_blob(c.tls, statement, column)
	return Cell{Text: string(libc.GoBytes(bytes, int(lib.Xsqlite3_column_bytes(c.tls, statement, column))))}
}

func formatReal(f float64) string {
	if size := math.Abs(f); size >= 1e-4 && size < 1e15 {
		return strconv.FormatFloat(f, 'f', -1, 64)
	}
	return strconv.FormatFloat(f, 'g', -1, 64)
}
