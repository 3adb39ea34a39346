examples:
  - title: Fine teeth with only the relief that running-in leaves
    source: &source Recomputed separately from ISO 6336:2006, method B (second-hand)
    tolerance: 0.01 %
    design:
      mesh: {module: 4 mm, face_width: 50 mm}
      pinion: {teeth: 25, material: {kind: carburized-steel, iso_quality: MQ, hardness: 700 HV,
        elastic_modulus: 206 GPa}}
      gear: {teeth: 77, material: {kind: through-hardened-steel, steel_type: alloy, iso_quality: MQ, hardness: 300 HV,
        elastic_modulus: 206 GPa}}
      duty: {torque: 800 N*m, speed: 1000 rpm, life: 1e8 cycles}
      accuracy: {iso_grade: 5}
      lubricant: {viscosity_40: 220 mm2/s}
      mounting: {support: balanced}
      methods: [iso-6336-2006]
    recomputed: {iso-6336-2006: {C_tip.pinion: 4.83580 um, B_k: 0.792477}}
