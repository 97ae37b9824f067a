module example.com/sort-reverse

go 1.22
