//go:build go1.21

package loops

import "sync"

type job struct{ name string }

func (j *job) run() {}
func (j job) show() {}

type task struct {
	job
	own  job
	link *job
}

type linked struct{ *job }

func shared(jobs []job, tasks []task, byJob map[job]bool, queue chan job) {
	for _, j := range jobs {
		go j.run()        // want shared-loop-variable
		defer (&j).run()  // want shared-loop-variable
		go (*job).run(&j) // want shared-loop-variable
	}
	for _, t := range tasks {
		go t.run()     // want shared-loop-variable
		go t.own.run() // want shared-loop-variable
	}
	for j := range byJob {
		for range jobs {
			defer j.run() // want shared-loop-variable
			break
		}
	}
	for j := range queue {
		if j.name != "" {
			go j.run() // want shared-loop-variable
		}
	}
	for j := (job{}); j.name != "aa"; j.name += "a" {
		defer j.run() // want shared-loop-variable
	}
}

func fine(jobs []job, tasks []task, links []linked, runners []interface{ run() }, group *sync.WaitGroup) {
	for i, j := range jobs {
		j.run()
		go j.show()
		go jobs[i].run()
		func() { defer j.run() }()
		j := j
		go j.run()
	}
	for _, t := range tasks {
		go t.link.run()
	}
	for _, l := range links {
		go l.run()
	}
	for _, r := range runners {
		go r.run()
	}
	for _, j := range jobs {
		if j.name == "last" {
			defer j.run()
			break
		}
	}
	for _, j := range jobs {
		go j.run()
		group.Wait()
	}
}
