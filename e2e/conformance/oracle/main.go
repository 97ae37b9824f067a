// Oracle prints what go/types knows about a project, in the shape of
// `methodscope model --json` and `methodscope calls --json`. Only tests use it.
//
//	oracle [-tests] [-tags a,b] PATH
package main

import (
	"encoding/json"
	"flag"
	"log"
	"os"
	"runtime"
	"runtime/debug"
)

type document struct {
	GoVersion  string          `json:"goVersion"`
	Packages   int             `json:"packages"`
	Types      []typeRow       `json:"types"`
	Implements []implementsRow `json:"implements"`
	Calls      []callRow       `json:"calls"`
	Errors     []string        `json:"errors"`
}

func main() {
	log.SetFlags(0)
	debug.SetGCPercent(400)
	tests := flag.Bool("tests", false, "include _test.go files")
	tags := flag.String("tags", "", "build tags")
	flag.Parse()
	if flag.NArg() != 1 {
		log.Fatal("usage: oracle [-tests] [-tags a,b] PATH")
	}
	project, err := load(flag.Arg(0), *tests, *tags)
	if err != nil {
		log.Fatal(err)
	}
	defined := project.definedTypes()
	err = json.NewEncoder(os.Stdout).Encode(document{
		GoVersion:  runtime.Version(),
		Packages:   len(project.packages),
		Types:      project.typeRows(defined),
		Implements: implementsRows(defined),
		Calls:      project.callRows(),
		Errors:     project.errors,
	})
	if err != nil {
		log.Fatal(err)
	}
}
