import { dispatch, embedding, finding, interfaces, type Sample } from './sample.ts';

const topic = 'Embedding is not inheritance';

export const embeddingSamples: Sample[] = [
  {
    id: 'base-derived',
    title: 'Base and Derived',
    idea: 'A promoted method never calls back into the type that embeds it.',
    topic,
    stops: [
      {
        text: 'Two calls on the same `derived` end in different methods. On the left `Step2AsMethod` is Base’s, on the right it is Derived’s. Why?',
        sight: dispatch({
          compare: [{ call: 'derived.Step1AsMethod()' }, { call: 'Step1AsFunction(derived)' }],
        }),
        source: 'derived.Step1AsMethod()',
      },
      {
        text: '`Derived` has no `Step1AsMethod` of its own. It has a field named `Base`, and Go lets you leave that name out.',
        sight: embedding('Derived', 'Step1AsMethod'),
        source: 'type Derived struct',
      },
      {
        text: 'So the call means `derived.Base.Step1AsMethod()`. Its receiver is only the inner box, which knows nothing of the `Derived` around it.',
        sight: dispatch({ call: 'derived.Step1AsMethod()' }),
        source: 'b.Step2AsMethod()',
      },
      {
        text: 'An interface carries the whole box. The lookup starts again at `Derived`, and finds its own `Step2AsMethod` first.',
        sight: dispatch({ call: 'Step1AsFunction(derived)' }),
        source: 't.Step2AsMethod()',
      },
      {
        text: 'Whoever wrote this method probably expected both calls to reach it. The findings list shows each such place in a project.',
        sight: finding('bypassed-override'),
      },
    ],
  },
  {
    id: 'self-field',
    title: 'Late binding by hand',
    idea: 'The inner type keeps an interface that points at the outer value.',
    topic,
    stops: [
      {
        text: '`Print` comes from `Page`, two levels down. As always, it runs on the `Page` alone.',
        sight: embedding('Review', 'Print'),
        source: 'func (p *Page) Print',
      },
      {
        text: 'But `r.bind(r)` has stored the whole `*Review` in the field `self`, as a `renderer`.',
        sight: interfaces('Review', 'renderer'),
        source: 'r.bind(r)',
      },
      {
        text: 'Through that field, the same `Print` reaches a different `body` for each outer type. This is the back pointer that other languages add for you.',
        sight: dispatch({ compare: [{ call: 'a.Print()' }, { call: 'r.Print()' }] }),
        source: 'p.self.body()',
      },
    ],
  },
  {
    id: 'sort-reverse',
    title: 'Reverse any order',
    idea: 'Embed an interface and replace one method, as sort.Reverse does.',
    topic,
    stops: [
      {
        text: '`descending` embeds an interface, so it forwards `Len` and `Swap` to whatever that field holds. Only `Less` is its own.',
        sight: embedding('descending', 'Less'),
        source: 'type descending struct',
      },
      {
        text: 'One method of its own and two promoted ones make it a `sort.Interface` too.',
        sight: interfaces('descending', 'sort.Interface'),
        source: 'func (d descending) Less',
      },
      {
        text: 'Replacing works here because the algorithm is a function that holds the whole wrapper, not a method of the inner value.',
        sight: dispatch(),
        source: 'data.Less(1, 0)',
      },
    ],
  },
  {
    id: 'diamond',
    title: 'The diamond',
    idea: 'Two ways to one method are a tie, and a tie is no method at all.',
    topic,
    stops: [
      {
        text: '`Both` reaches `Get` through `Left` and through `Right`, at the same depth. Go picks neither, though both lead to one `Store`.',
        sight: embedding('Both', 'Get'),
        source: 'type Both struct',
      },
      {
        text: 'Calls that name their way are fine.',
        sight: dispatch(),
        source: 'both.Left.Set(3)',
      },
      {
        text: 'The compiler says nothing until `Both` is used as a `Getter`. Each of its parts is one; the whole is not.',
        sight: finding('ambiguous-selector'),
      },
    ],
  },
];
