# The rows of a KISSsoft printout that become claims, by their symbols in brackets. Of several symbols, the first that
# the printout has is taken. `label` is the unit that the row must name, since the printout may be in other units.
methods:
  "ISO 6336:2006 Method B": iso-6336-2006
  "ISO 6336:2019 Method B": iso-6336
  "ISO 6336:2019": iso-6336

# These must be the file's, or the printout is of another calculation.
identity:
  teeth: {symbols: [z], each: member}
  mesh.module: {symbols: [mn], label: (mm)}
  mesh.pressure_angle: {symbols: [alfn]}
  mesh.helix_angle: {symbols: [beta]}

geometry:
  a: {symbols: [a], unit: mm, label: (mm)}
  b_face: {symbols: [b], unit: mm, label: (mm), each: member}
  x: {symbols: [x], each: member}
  d_a: {symbols: [da], unit: mm, label: (mm), each: member}
  eps_alpha: {symbols: [eps_a]}
  eps_beta: {symbols: [eps_b]}
  F_t: {symbols: [Ft], unit: N, label: (N)}
  v: {symbols: [v], unit: m/s, label: (m/s)}

rating:
  N: {symbols: [NL], label: (in mio.), exponent: e6, each: member}
  sigma_Hlim: {symbols: [σHlim], unit: MPa, label: &stress (N/mm²), each: member}
  sigma_Flim: {symbols: [σFlim], unit: MPa, label: *stress, each: member}
  K_A: {symbols: [KA]}
  K_gamma: {symbols: [Kgam]}
  c_prime: {symbols: ["c'"], unit: N/mm/um, label: (N/mm/µm)}
  m_red: {symbols: [mRed], unit: kg/mm, label: (kg/mm)}
  # Release 2017 applies the larger of a planetary stage's two factors to both meshes.
  K_v: {symbols: [KV, "KV=max(KV12,KV23)"]}
  K_Hbeta: {symbols: [KHb]}
  K_Fbeta: {symbols: [KFb]}
  K_Halpha: {symbols: [KHa]}
  K_Falpha: {symbols: [KFa]}
  Z_H: {symbols: [ZH]}
  Z_E: {symbols: [ZE], unit: MPa^0.5, label: (√N/mm²)}
  Z_eps: {symbols: [Zeps]}
  Z_beta: {symbols: [Zbet]}
  sigma_H0: {symbols: [sigH0], unit: MPa, label: *stress}
  Z_BD: {symbols: ["ZB,ZD"], each: member}
  sigma_H: {symbols: ["sigHB,sigHD"], unit: MPa, label: *stress, each: member}
  Z_L: {symbols: [ZL], printed_for_each_gear: true}
  Z_v: {symbols: [ZV], printed_for_each_gear: true}
  Z_R: {symbols: [ZR], printed_for_each_gear: true}
  Z_W: {symbols: [ZW], each: member}
  Z_NT: {symbols: [ZNT], each: member}
  sigma_HG: {symbols: [sigHG], unit: MPa, label: *stress, each: member}
  required_pitting: {symbols: [SHmin], printed_for_each_gear: true}
  S_H: {symbols: [SHBD=sigHG/sigHBD], each: member, needed: true}
  Y_F: {symbols: [YF], each: member}
  Y_S: {symbols: [YS], each: member}
  Y_beta: {symbols: [Ybet]}
  Y_B: {symbols: [YB], each: member}
  sigma_F0: {symbols: [sigF0], unit: MPa, label: *stress, each: member}
  sigma_F: {symbols: [sigF], unit: MPa, label: *stress, each: member}
  Y_deltarelT: {symbols: [YdrelT], each: member}
  Y_RrelT: {symbols: [YRrelT], each: member}
  Y_X: {symbols: [YX], each: member}
  Y_NT: {symbols: [YNT], each: member}
  Y_M: {symbols: [YM], each: member}
  sigma_FG: {symbols: [sigFG], unit: MPa, label: *stress, each: member}
  required_bending: {symbols: [SFmin], printed_for_each_gear: true}
  S_F: {symbols: [SF=sigFG/sigF], each: member, needed: true}

# Where the file's required safeties go by the size, the printout has them.
required: {required.bending: required_bending, required.pitting: required_pitting}
