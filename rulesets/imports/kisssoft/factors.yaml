# The factors that a KISSsoft file stores from its last run, by our names. Each becomes a claim.
# Where its `flag` is 1 it was entered by hand, and is then given to our method too.
# {mesh} counts the meshes from 0, and {flank} the gears of one mesh after those of the mesh before.
# `symbol` is the one that the printout names after "User specified factor".
factors:
  K_v: {name: "ZP[{mesh}].KV.KV", flag: Zst.KVFlag, symbol: KV}
  K_Hbeta: {name: "ZP[{mesh}].KHb", flag: Zst.KHbVariant, symbol: KHb}
  # K_Halpha itself would not reach the root.
  K_Halpha: {name: "ZP[{mesh}].KHa", flag: Zst.KHaFlag, symbol: KHa, given_as: K_alpha}
  Z_L: {name: "ZPP[{flank}].Flanke.ZL", flag: RechSt.ZLflag}
  Z_v: {name: "ZPP[{flank}].Flanke.ZV", flag: RechSt.ZVflag}
  Z_R: {name: "ZPP[{flank}].Flanke.ZR", flag: RechSt.ZRflag}
  Z_W: {name: "ZPP[{flank}].Flanke.ZW", flag: RechSt.ZWflag, each: member}
  Y_deltarelT: {name: "ZPP[{flank}].Fuss.Ydrel", flag: RechSt.Ydrelflag, each: member}
  Y_RrelT: {name: "ZR[{gear}].Fuss.YR", flag: RechSt.YRflag, each: member}
  Y_X: {name: "ZR[{gear}].Fuss.YX", flag: RechSt.YXflag, each: member}
  Y_B: {name: "ZR[{gear}].Fuss.YB", flag: RechSt.YBflag, each: member}

# KISSsoft shows these at the number of load cycles, where ours are those for a long life. Below the knee of the life
# curve the two cannot be compared.
for_long_life: [Z_L, Z_v, Z_R]
long_life_cycles: 5e7

# The mean stress factor that ISO 6336 has for reversed bending.
reversed_bending: 0.7
