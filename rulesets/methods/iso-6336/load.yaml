section: Application factor

rules:
  K_gamma:
    title: Mesh load factor
    role: overload
    range: {min: 1}
    formula: 1
    note: The load takes one path. Give a larger factor where it is shared among several meshes.
    source: {iso-6336: mesh load factor}
  w:
    title: Load per width
    unit: N/mm
    formula: F_t * K_A * K_gamma / b
    source: {iso-6336: specific load}
