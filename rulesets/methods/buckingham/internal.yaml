only: [internal]

rules:
  Q:
    replaces: true
    title: Ratio factor
    formula: 2 * u / (u - 1)
    source: {khurmi: art. 28.21}
