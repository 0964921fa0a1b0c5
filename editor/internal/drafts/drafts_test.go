package drafts

import (
	"fmt"
	"testing"
	"time"
)

func TestAWorkingDraftIsOfferedOnlyOnceItsShellIsGone(t *testing.T) {
	dir := t.TempDir()
	first, second := Open(dir), Open(dir)
	if err := first.Keep(Draft{ROM: "mini", Text: "10 END"}); err != nil {
		t.Fatal(err)
	}
	if found := second.List(); len(found) != 0 {
		t.Fatalf("offered the draft of a running shell: %v", found)
	}
	first.Close()
	found := second.List()
	if len(found) != 1 || !found[0].Interrupted || found[0].Text != "10 END" {
		t.Fatalf("found %v", found)
	}
	second.Dismiss(found[0])
	if found = second.List(); len(found) != 1 || found[0].Interrupted {
		t.Errorf("after Dismiss, found %v", found)
	}
}

func TestTheShelfKeepsTheNewest(t *testing.T) {
	store := Open(t.TempDir())
	for i := range shelfSize + 2 {
		if err := store.Shelve(Draft{Text: fmt.Sprint(i), Time: time.Unix(int64(i), 0)}); err != nil {
			t.Fatal(err)
		}
	}
	if found := store.List(); len(found) != shelfSize || found[shelfSize-1].Text != "2" {
		t.Errorf("the shelf holds %v", found)
	}
}
