# The words of an oil's data sheet, and for how the oil reaches the teeth.
synonyms:
  aliases:
    lubricant.viscosity_100: [nu 100, viscosity at 100, viscosity at 100 °C, KV100]
    lubricant.density: [density 15, density at 15 °C, rho 15]
    lubricant.temperature: [temp, oil temperature, oil temp, sump temperature, inlet temperature]
    lubricant.supply: [oil supply, feed, method, lubrication, lubrication method, application]
    lubricant.fzg_stage: [FZG, FZG load stage, FZG failure load stage, FZG fail stage, FZG scuffing, scuffing stage,
      scuffing load stage, failure load stage]
    lubricant.micropitting_stage: [micropitting, micropitting load stage, FZG micropitting, FVA 54, GFT,
      grey staining stage]
  fillers:
    lubricant.supply: [oil, lubrication, lubricated]
  choices:
    lubricant.supply:
      - {words: [splash, bath, sump, dipped, immersion, tauchschmierung], means: dip}
      - {words: [jet, injection, injected, forced, forced feed, pressure, pressure fed, circulating, einspritzschmierung],
        means: spray}
      - {words: [flooded, fully submerged, fully immersed], means: submerged}
      - {words: [mist, drip, grease, dry, none], refuse: "Only dip, spray and submerged gears are covered."}
    lubricant.type:
      - {words: [water soluble polyglycol, water soluble PAG], means: polyglycol-water-soluble}
      - {words: [CLP, CKC, CKD], means: mineral}
      - {words: [CLP HC, CLP PAO, SHC], means: pao}
      - {words: [CLP PG], means: polyglycol}
      - {words: [ester, CLP E], means: mineral, assumed: No credit is taken for an ester other than a phosphate ester.}
    lubricant.micropitting_stage:
      - {words: [high, GFT high, 10 high, ">10 high", "> 10 high", hoch], means: "10", assumed: That class starts at stage 10.}
      - {words: [medium, GFT medium, mittel], means: "8", assumed: That class starts at stage 8.}
      - {words: [low, GFT low, niedrig], refuse: "That class covers stages up to 7, so state the stage itself."}
    mesh.efficiency:
      - {words: [computed, auto, mesh-losses], refuse: "Write calculated, to take the efficiency of mesh-losses."}
  units:
    lubricant.viscosity_100:
      - {words: [cSt at 100 °C, cSt at 100°C, cSt at 100 C, cSt @ 100 °C, cSt @ 100°C, cSt @ 100C], means: mm2/s}
  methods:
    - {words: [ISO/TS 6336-20, "ISO/TS 6336-20:2022", flash temperature], means: iso-6336-20}
    - {words: [ISO/TS 6336-21, "ISO/TS 6336-21:2022", integral temperature], means: iso-6336-21}
    - {words: [ISO/TS 6336-22, "ISO/TS 6336-22:2018", micropitting], means: iso-6336-22}
    - {words: [ISO/TR 13989-1], means: iso-6336-20, assumed: &successor That follows its successor in ISO 6336.}
    - {words: [ISO/TR 13989-2], means: iso-6336-21, assumed: *successor}
    - {words: [ISO/TR 15144, ISO/TR 15144-1], means: iso-6336-22, assumed: *successor}
    - {words: [losses, efficiency, ISO/TR 14179-2], means: mesh-losses, assumed: That has the tooth friction alone.}
    - words: [scuffing, scoring, AGMA 925]
      refuse: Scuffing is rated by iso-6336-21 and iso-6336-20, which both run once lubricant.fzg_stage is stated.
