// Command peers is the Go side of the benchmark: the go/packages loads that
// Methodscope is compared with, and the stopwatch for both sides.
//
//	peers declarations   type-check the declarations of ./... from source
//	peers bodies         the same with bodies and full type information
//	peers measure CMD... run CMD, and print its time and peak memory as JSON
package main

import (
	"encoding/json"
	"fmt"
	"go/ast"
	"go/parser"
	"go/token"
	"log"
	"os"
	"os/exec"
	"runtime"
	"syscall"
	"time"

	"golang.org/x/tools/go/packages"
)

const fromSource = packages.NeedName | packages.NeedImports | packages.NeedDeps |
	packages.NeedTypes | packages.NeedSyntax

func main() {
	log.SetFlags(0)
	switch {
	case len(os.Args) == 2 && os.Args[1] == "declarations":
		load(&packages.Config{Mode: fromSource, ParseFile: parseWithoutBodies})
	case len(os.Args) == 2 && os.Args[1] == "bodies":
		load(&packages.Config{Mode: fromSource | packages.NeedTypesInfo})
	case len(os.Args) > 2 && os.Args[1] == "measure":
		measure(exec.Command(os.Args[2], os.Args[3:]...))
	default:
		log.Fatal("usage: peers declarations | bodies | measure CMD...")
	}
}

func load(config *packages.Config) {
	loaded, err := packages.Load(config, "./...")
	if err != nil {
		log.Fatal(err)
	}
	if len(loaded) == 0 {
		log.Fatal("no packages")
	}
	fmt.Println(len(loaded), "packages")
}

func parseWithoutBodies(fset *token.FileSet, name string, source []byte) (*ast.File, error) {
	file, err := parser.ParseFile(fset, name, source, parser.SkipObjectResolution)
	if file != nil {
		for _, declaration := range file.Decls {
			if function, ok := declaration.(*ast.FuncDecl); ok {
				function.Body = nil
			}
		}
	}
	return file, err
}

// byteCounter takes a command's output, so that writing it is part of the time.
type byteCounter int

func (count *byteCounter) Write(p []byte) (int, error) {
	*count += byteCounter(len(p))
	return len(p), nil
}

func measure(command *exec.Cmd) {
	var printed byteCounter
	command.Stdout, command.Stderr = &printed, os.Stderr
	start := time.Now()
	if err := command.Run(); err != nil {
		log.Fatal(err)
	}
	elapsed := time.Since(start)
	if printed == 0 {
		log.Fatal("the command printed no answer")
	}
	peak := float64(command.ProcessState.SysUsage().(*syscall.Rusage).Maxrss)
	if runtime.GOOS != "darwin" {
		peak *= 1024
	}
	result := map[string]float64{"ms": elapsed.Seconds() * 1000, "mb": peak / (1 << 20)}
	if err := json.NewEncoder(os.Stdout).Encode(result); err != nil {
		log.Fatal(err)
	}
}
