# Grade 35 as cast is left out: the table prints it with the tensile strength of grade 25.
materials:
  khurmi-cast-iron-grade-20:
    title: Grey cast iron of 200 MPa, as cast
    is: &grey {kind: grey-iron}
    source: &table {khurmi: Table 28.3}
    has:
      - {hardness: 179 HB, tensile_strength: 200 MPa}
    note: &no-class Khurmi's grade is a tenth of the tensile strength in MPa, and is no ASTM class.

  khurmi-cast-iron-grade-25:
    title: Grey cast iron of 250 MPa, as cast
    is: *grey
    source: *table
    has:
      - {hardness: 197 HB, tensile_strength: 250 MPa}
    note: *no-class

  khurmi-cast-iron-grade-35-heat-treated:
    title: Grey cast iron of 350 MPa, heat treated
    is: *grey
    source: *table
    has:
      - {hardness: 300 HB, tensile_strength: 350 MPa}
    note: *no-class

  whiteheart-malleable-iron:
    title: Whiteheart malleable iron, Khurmi's grade B
    is: {kind: malleable-iron}
    source: *table
    has:
      - {tensile_strength: 280 MPa}
    note: The table gives only a greatest hardness, 217 HB, which cannot serve a rating.

  blackheart-malleable-iron:
    title: Blackheart malleable iron, Khurmi's grade B
    is: {kind: malleable-iron}
    source: *table
    has:
      - {tensile_strength: 320 MPa}
    note: The table gives only a greatest hardness, 149 HB, which cannot serve a rating.

  semi-steel:
    title: Semi-steel, a grey iron melted with steel scrap
    is: {kind: semi-steel}
    source: {khurmi: Tables 28.8 and 28.9}
    has:
      - {hardness: 200 HB}
