# Settings of a KISSsoft file that bear on the rating and are not carried over. One that has another value than the
# usual is named in the design's notes. Their meanings are inferred from their names. * stands for any index.
settings:
  - {what: a tip chamfer or rounding, names: ["ZR[*].KopfKant", "ZR[*].Fased"], key: tip_chamfer}
  - {what: a chamfer at the ends of the teeth, names: ["ZR[*].Faseb"]}
  - {what: an axial offset of the gears, names: ["ZP[*].bv"], key: face_width}
  - {what: a protuberance, names: ["ZR[*].Tool.RefProfile.hprP"], key: tool.protuberance}
  - {what: a topping tool or a tip ramp, names: ["ZR[*].Tool.RefProfile.topping", "ZR[*].Tool.RefProfile.alf_KP"]}
  - {what: a machining allowance, names: ["ZR[*].Tool.q"]}
  - {what: a ground root or a grinding notch, names: ["ZR[*].RootGrind", "ZR[*].tg_rog"], key: grinding_notch_depth}
  - {what: a rim of its own, names: ["ZR[*].dRing"]}
  - {what: profile or flank line modifications, names: ["ZR[*].Corr.rechts[*].type", "ZR[*].Corr.links[*].type", "ZR[*].Corr.rechts[*].C", ZS.ArtProfKorr],
     key: tip_relief}
  - {what: a helix modification, names: ["ZP[*].KHdat.FlankenLin", "ZR[*].crowning"], key: mesh.helix_modification}
  - {what: another position of the contact pattern, names: ["ZP[*].KHdat.LageDesT"], usual: 1, key: mesh.verified_contact_pattern}
  - {what: misalignments that were entered, names: [Zst.fmaFlag, Zst.fshFlag]}
  - {what: a mesh stiffness of its own, names: [RechSt.ToothStifness]}
  - {what: shot peening or a technology factor, names: ["ZR[*].KugelGestrahlt", "ZR[*].SurfaceT"]}
  - {what: a technology factor, names: ["ZR[*].YT"], usual: 1}
  - {what: a prestress in the root, names: ["ZR[*].Fuss.preStress"]}
  - {what: a number of load cycles that was entered, names: ["ZR[*].NLFlag"], key: duty.life}
  - {what: life factors for optimum conditions, names: [ZS.OptCond], key: the option long_life}
  - {what: limited pitting, names: [ZS.KleinAnz], key: the option some_pitting}
  - {what: a life curve of its own, names: [RechSt.OwnWL, ZS.Woehler00]}
  - {what: a factor on the life curve, names: ["ZPP[*].Flanke.WoehlerModifFactor", "ZPP[*].Fuss.WoehlerModifFactor"], usual: 1}
  - {what: a reliability other than 99 %, names: [ZS.ISOReliabilityF, ZS.ISOReliabilityH], usual: 99}
  - {what: separate application factors for root and flank, names: [ZS.KAF, ZS.KAH], usual: 1}
  - {what: a size factor for the flank that was entered, names: [RechSt.ZXflag]}
  - {what: another stress correction factor of the test gear, names: [ZS.Yst_input], usual: 2}
  - {what: another method for the tooth form or the rim, names: [RechSt.ZahnFoObsieger, RechSt.VDI2737Calc, RechSt.roF_ISO2006version]}
  - {what: another method for reversed bending, names: [Zst.KwbVariant]}
  - {what: grease, names: [ZS.Oil.FettFlag], key: lubricant.type}

# Lists with a figure for each bin of a spectrum.
of_bins:
  - {what: factors of single bins, names: [ZS.LK.KHbeta1, ZS.LK.KHbeta2, ZS.LK.Kgam, ZS.LK.Kwb1, ZS.LK.Kwb2, ZS.LK.Kwb3], usual: 1}
  - {what: an oil temperature for each bin, names: [Zst.TempPerLoadBin], key: duty.temperature}

# These are said whatever the file has.
of_every_pair:
  - The arrangement of the pinion shaft, which enters our own K_Hbeta. It is assumed unless mounting.shaft_layout is stated.
always:
  - The oil's data for scuffing and micropitting. State them under lubricant to have those rated.
