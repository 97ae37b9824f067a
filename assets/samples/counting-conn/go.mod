module example.com/counting-conn

go 1.22
