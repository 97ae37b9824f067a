package silenced

type T struct{ n int }

func (t T) SameLine() { t.n = 1 } //methodscope:ignore lost-write kept for old callers

func (t T) AnyRule() { t.n = 1 } // methodscope:ignore

func (t T) Above() {
	//methodscope:ignore nil-dispatch,lost-write
	t.n = 1
	t.n = 2 // want lost-write
}

// Whole is silenced throughout.
//
//methodscope:ignore because it is deliberate
func (t T) Whole() {
	t.n = 1
	t.n = 2
}

func (t T) OtherRule() {
	//methodscope:ignore nil-dispatch
	t.n = 1 // want lost-write
}

func (t T) InAString() {
	println("//methodscope:ignore")
	t.n = 1 // want lost-write
}
