module example.com/heap-push

go 1.22
