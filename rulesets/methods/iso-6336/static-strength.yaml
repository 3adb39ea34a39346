section: Static stress limits
on_demand: true

rules:
  sigma_HGstat.pinion: &flank
    title: Static pitting stress limit
    symbol: sigma_HG_stat
    unit: MPa
    formula: sigma_Hlim * Z_NT0 * Z_X
    source: {iso-6336: permissible contact stress for static load}
  sigma_HGstat.gear: {<<: *flank, formula: sigma_Hlim * Z_NT0 * Z_W0 * Z_X}
  sigma_FGstat:
    title: Static tooth root stress limit
    symbol: sigma_FG_stat
    each: member
    unit: MPa
    formula: sigma_Flim * Y_ST * Y_NT0 * Y_delta0 * Y_M
    source: {iso-6336: permissible bending stress for static load}
