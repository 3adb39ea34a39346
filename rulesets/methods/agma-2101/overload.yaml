section: Overload

rules:
  K_o:
    title: Overload factor
    role: overload
    range: {min: 1}
    lookup: {table: overload_factors, row: driver, column: driven_column}
