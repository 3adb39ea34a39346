title: Stored pair, by six methods
document: {number: CALC-0002, revision: B, project: Förderband Süd}
mesh: {module: 4 mm, helix_angle: 10 deg, face_width: 50 mm}
accuracy: {iso_grade: 7}
pinion: {teeth: 19, profile_shift: 0.3, material: 18CrNiMo7-6}
gear: {teeth: 61, material: {kind: through-hardened-steel, hardness: 300 HB}}
duty: {power: 11 kW, speed: 960 rpm, life: 20000 h, driven: moderate-shock}
methods:
  lewis:
    given: {C_v: 0.5}
  buckingham:
  agma-classic:
  agma-2101:
    required: {pitting: 0.9}
  z-factor:
  iso-6336:
