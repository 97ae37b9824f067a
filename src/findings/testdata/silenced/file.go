//methodscope:ignore-file lost-write

package silenced

func (t T) InIgnoredFile() { t.n = 1 }
