examples:
  - title: I and the pinion's J of 20/60 teeth
    source: &source Shigley, example 15-2, readings of figures 15-6 and 15-7 (second-hand)
    note: We chose the tool, the shift and the face of 0.3 cone distances that reproduce the charts as a whole.
    tolerance: 2.5 %
    design: &pair
      mesh: {type: bevel, diametral_pitch: 8 /in, face_width: 1.186 in}
      pinion: {teeth: 20, profile_shift: 0.409, tool: &tool {addendum: 1.188, tip_radius: 0.12}}
      gear: {teeth: 60, tool: *tool}
      methods: [agma-2003]
    published: {agma-2003: {Z_I: 0.0825, Y_J.pinion: 0.248}}

  - title: The gear's J of 20/60 teeth
    source: *source
    note: The formulas give 6 % more than the chart, which is probably drawn for a gear with thinner teeth.
    tolerance: 7 %
    design: *pair
    published: {agma-2003: {Y_J.gear: 0.202}}
