examples:
  - title: Root form diameter of a ring with a large cutter
    source: &source KISSsoft 03/2017 printout of the NREL 5 MW gearbox, published in Drivetrain by gfsReboucas
    tolerance: 0.01 %
    design:
      mesh: {module: 45 mm, face_width: 491 mm, centre_distance: 863 mm}
      pinion: {teeth: 17, profile_shift: 0.8021, tip_diameter: 905.47 mm}
      gear: {teeth: 56, internal: true, profile_shift: -0.5013, tool: {addendum: 1.25, tip_radius: 0.3, teeth: 36}}
      methods: [geometry]
    published: {geometry: {d_Ff.gear: 2662.682 mm}}

  - title: Root form diameter of a ring with a small cutter
    source: *source
    tolerance: 0.01 %
    design:
      mesh: {module: 21 mm, face_width: 550 mm, centre_distance: 584 mm}
      pinion: {teeth: 36, profile_shift: 0.5039, tip_diameter: 815.663 mm}
      gear: {teeth: 93, internal: true, profile_shift: 0.1171, tool: {addendum: 1.25, tip_radius: 0.3, teeth: 30}}
      methods: [geometry]
    published: {geometry: {d_Ff.gear: 1987.879 mm}}
