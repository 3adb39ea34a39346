examples:
  - title: A steady load needs 1.25
    source: &source Separate calculation from Khurmi, arts. 28.19 to 28.21
    tolerance: 0.01 %
    design: &pair
      mesh: {module: 3 mm, face_width: 30 mm}
      duty: {power: 22.5 kW, speed: 1000 rpm}
      pinion: {teeth: 20, material: {kind: through-hardened-steel, hardness: 300 HB}}
      gear: {teeth: 50, material: {kind: through-hardened-steel, hardness: 240 HB}}
      accuracy: {cut: careful}
      methods: [buckingham]
    recomputed: {buckingham: {F_d: 12580.0 N, S_F.pinion: 1.27909, S_F.gear: 1.28155, S_w: 0.183219, S_F_min: 1.25000}}
    verdicts: {buckingham: {bending.pinion: pass, bending.gear: pass, wear: fail}}

  - title: Light shocks count as pulsating and need 1.35
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 22.5 kW, speed: 1000 rpm, driver: light-shock}}
    recomputed: {buckingham: {S_F.pinion: 1.27909, S_F.gear: 1.28155, S_F_min: 1.35000}}
    verdicts: {buckingham: {bending.pinion: fail, bending.gear: fail, wear: fail}}

  - title: Heavier shocks need 1.5
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, duty: {power: 22.5 kW, speed: 1000 rpm, driven: moderate-shock}}
    recomputed: {buckingham: {S_F.pinion: 1.27909, S_F.gear: 1.28155, S_F_min: 1.50000}}
    verdicts: {buckingham: {bending.pinion: fail, bending.gear: fail, wear: fail}}

  - title: A stated type of load
    source: *source
    tolerance: 0.01 %
    design: {<<: *pair, methods: {buckingham: {load_type: shock}}}
    recomputed: {buckingham: {S_F.pinion: 1.27909, S_F.gear: 1.28155, S_F_min: 1.50000}}
    verdicts: {buckingham: {bending.pinion: fail, bending.gear: fail, wear: fail}}

  - title: Hard teeth pass in wear
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      duty: {power: 3 kW, speed: 1000 rpm}
      pinion: {teeth: 20, material: {kind: through-hardened-steel, hardness: 400 HB}}
      gear: {teeth: 50, material: {kind: through-hardened-steel, hardness: 400 HB}}
    recomputed: {buckingham: {S_F.pinion: 4.47808, S_F.gear: 5.60834, S_w: 1.39778}}
    verdicts: {buckingham: {bending.pinion: pass, bending.gear: pass, wear: pass}}

  - title: Stated margins
    source: *source
    tolerance: 0.01 %
    design:
      <<: *pair
      duty: {power: 3 kW, speed: 1000 rpm}
      pinion: {teeth: 20, material: {kind: through-hardened-steel, hardness: 400 HB}}
      gear: {teeth: 50, material: {kind: through-hardened-steel, hardness: 400 HB}}
      methods: {buckingham: {required: {bending: 5, pitting: 1.5}}}
    recomputed: {buckingham: {S_F.pinion: 4.47808, S_F.gear: 5.60834, S_w: 1.39778}}
    verdicts: {buckingham: {bending.pinion: fail, bending.gear: pass, wear: fail}}
