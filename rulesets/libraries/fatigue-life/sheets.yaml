sheets:
  rating:
    Load spectrum: [sigma_Fmax, sigma_FGspec, S_Fspec, sigma_Hmax, sigma_HGspec, S_Hspec]
    Life at the required safety: [U_F, L_F, U_H, L_H]
