package loops

func fresh(jobs []job) {
	for _, j := range jobs {
		go j.run()
	}
}
