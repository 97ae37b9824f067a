import { dispatch, embedding, finding, interfaces, type Sample } from './sample.ts';

const topic = 'Bugs to know';

export const bugSamples: Sample[] = [
  {
    id: 'lost-write',
    title: 'The lost write',
    idea: 'A value receiver is a copy, and so is all that you set in it.',
    topic,
    stops: [
      {
        text: 'Every method of `Tally` has a value receiver, so each call works on a copy of its own.',
        sight: embedding('Tally'),
        source: 'type Tally struct',
      },
      {
        text: 'The copy shares its maps, slice elements and pointers with the original. `Mark`, `Swap` and `Bubble` write through those, and work.',
        sight: embedding('Tally', 'Mark'),
        source: 'func (t Tally) Mark',
      },
      {
        text: '`Reset` sets a field of the copy itself, which is thrown away on return. So do `Count`, `Add` and `Hit`.',
        sight: finding('lost-write'),
      },
    ],
  },
  {
    id: 'heap-push',
    title: 'The heap that stays empty',
    idea: 'Push has a value receiver. It compiles, and pushes nothing.',
    topic,
    stops: [
      {
        text: '`*queue` has all five methods of `heap.Interface`. An interface cannot ask for a pointer receiver.',
        sight: interfaces('queue', 'container/heap.Interface'),
        source: 'func (q queue) Push',
      },
      {
        text: '`heap.Push` does call `Push`, on a copy of the slice’s header.',
        sight: dispatch(),
        source: 'heap.Push(q, 7)',
      },
      {
        text: '`append` gives the copy a new length. The caller’s `queue` keeps the old one: zero.',
        sight: finding('lost-write'),
      },
    ],
  },
  {
    id: 'counting-conn',
    title: 'Counting a connection’s bytes',
    idea: 'Write is wrapped, but io.Copy takes the promoted ReadFrom.',
    topic,
    stops: [
      {
        text: '`countingConn` replaces `Write`. Embedding also promotes `ReadFrom`, whether you want it or not.',
        sight: embedding('countingConn', 'ReadFrom'),
        source: 'type countingConn struct',
      },
      {
        text: '`io.Copy` asks its destination for `ReadFrom`, finds the inner one, and never calls `Write`.',
        sight: dispatch(),
        source: 'io.Copy(c',
      },
      {
        text: 'Eight bytes are sent, and four are counted.',
        sight: finding('bypassed-wrapper'),
      },
    ],
  },
  {
    id: 'wrappers',
    title: 'What the library sees',
    idea: 'Embedding adds methods that you did not want, and hides ones that you did.',
    topic,
    stops: [
      {
        text: '`Event` gets `MarshalJSON` from `time.Time`, so its JSON is a date and `Title` is gone.',
        sight: finding('promoted-marshaler'),
      },
      {
        text: '`counter` gets `ReadFrom` from the buffer, so `io.Copy` goes round its `Write`.',
        sight: finding('bypassed-wrapper'),
      },
      {
        text: 'An embedded interface promotes only the methods that it lists. The real writer can `Flush`; wrapped in a `recorder`, it cannot.',
        sight: finding('hidden-interface'),
      },
    ],
  },
  {
    id: 'embedded-interface',
    title: 'The partial mock',
    idea: 'An embedded interface that is left nil panics when it is used.',
    topic,
    stops: [
      {
        text: '`stub` declares only `Len`, yet it is a `Queue`: the embedded interface promises `Front`.',
        sight: interfaces('stub', 'Queue'),
        source: 'type stub struct',
      },
      {
        text: 'In `loud` the field holds a value, and forwarded calls reach it.',
        sight: dispatch({ call: 'show(loud{fixed{"a"}})' }),
        source: 'show(loud',
      },
      {
        text: 'In `stub{}` nobody set the field. `Len` works, and `Front` goes through nil.',
        sight: finding('nil-dispatch'),
      },
    ],
  },
  {
    id: 'loop-variable',
    title: 'One variable, many defers',
    idea: 'Before Go 1.22, a pointer method sees the loop’s last value.',
    topic,
    stops: [
      {
        text: '`run` has a pointer receiver, so on a `job` variable `j.run()` means `(&j).run()`.',
        sight: embedding('job', 'run'),
        source: 'func (j *job) run',
      },
      {
        text: 'This module says `go 1.21`, where a loop has one `j`. Both deferred calls get its address, and print “b”. The second loop holds pointers, and is fine.',
        sight: finding('shared-loop-variable'),
      },
    ],
  },
];
