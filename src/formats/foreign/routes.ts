/** How a file of another tool becomes one that opens here. `docs/importing.md` has each route in full. */
import type { Localized } from "../../case/localized";

const GUIDE = "docs/importing.md";

export const ROUTES = {
  mat: {
    en: "a binary .mat file cannot be read. In MATPOWER, savecase('name.m', loadcase('name.mat')) writes the case as text.",
    pt: "um arquivo binário .mat não pode ser lido. No MATPOWER, savecase('nome.m', loadcase('nome.mat')) grava o caso como texto.",
  },
  psse: {
    en: "this is a PSS/E RAW file. In MATPOWER, on MATLAB or Octave, run psse2mpc('name.raw', 'name.m'), and import name.m.",
    pt: "este é um arquivo RAW do PSS/E. No MATPOWER, com MATLAB ou Octave, execute psse2mpc('nome.raw', 'nome.m') e importe nome.m.",
  },
  psseOther: {
    en: "this is a PSS/E case. Save it from PSS/E as a RAW file of version 33. In MATPOWER, run psse2mpc('name.raw', 'name.m'), and import name.m.",
    pt: "este é um caso do PSS/E. Salve-o no PSS/E como RAW da versão 33. No MATPOWER, execute psse2mpc('nome.raw', 'nome.m') e importe nome.m.",
  },
  saved: {
    en: `this is a binary saved case, as PSS/E and ANAREDE write. Save it from there as .raw or .pwf, and convert that as in ${GUIDE}.`,
    pt: `este é um caso binário, como os que o PSS/E e o ANAREDE gravam. Salve-o lá como .raw ou .pwf e converta-o conforme ${GUIDE}.`,
  },
  cdf: {
    en: "this is an IEEE Common Data Format (CDF) file. In MATPOWER, on MATLAB or Octave, run cdf2mpc('name.cdf', 'name.m'), and import name.m. It makes up the generators' limits and costs: check them.",
    pt: "este é um arquivo IEEE Common Data Format (CDF). No MATPOWER, com MATLAB ou Octave, execute cdf2mpc('nome.cdf', 'nome.m') e importe nome.m. Ele inventa os limites e custos dos geradores: confira-os.",
  },
  anarede: {
    en: `this is an ANAREDE (PWF) file. The script converters/from_anarede.py (see ${GUIDE}) turns it into a case file. Or copy DBAR and DLIN into a spreadsheet, under the headings Bus, Load, Pmax and From, To, R (%), X (%), Capacity.`,
    pt: `este é um arquivo do ANAREDE (PWF). O script converters/from_anarede.py (veja ${GUIDE}) o converte em um arquivo de caso. Ou copie DBAR e DLIN para uma planilha, sob os cabeçalhos Barra, Carga, Pmax e De, Para, R (%), X (%), Capacidade.`,
  },
  pypsa: {
    en: `this is PyPSA data, whose line impedances are in ohms. The script converters/from_pypsa.py (see ${GUIDE}) writes the network as a case file: after n.calculate_dependent_values(), reactance is 100 × x_pu_eff and capacity is s_nom × s_max_pu.`,
    pt: `estes são dados do PyPSA, com as impedâncias das linhas em ohms. O script converters/from_pypsa.py (veja ${GUIDE}) grava a rede como um arquivo de caso: após n.calculate_dependent_values(), a reatância é 100 × x_pu_eff e a capacidade é s_nom × s_max_pu.`,
  },
  pandapower: {
    en: `this is pandapower data, whose line impedances are in ohms per km. The script converters/from_pandapower.py (see ${GUIDE}) writes what pandapower's to_mpc gives as a MATPOWER .m file; to_mpc's own .mat cannot be read.`,
    pt: `estes são dados do pandapower, com as impedâncias das linhas em ohms por km. O script converters/from_pandapower.py (veja ${GUIDE}) grava o resultado do to_mpc do pandapower como um arquivo .m do MATPOWER; o .mat do próprio to_mpc não pode ser lido.`,
  },
  netCdf: {
    en: `this is a netCDF or HDF5 file, as PyPSA saves a network. The script converters/from_pypsa.py (see ${GUIDE}) loads it with pypsa.Network and writes it as a case file.`,
    pt: `este é um arquivo netCDF ou HDF5, como os que o PyPSA grava. O script converters/from_pypsa.py (veja ${GUIDE}) o carrega com pypsa.Network e o grava como um arquivo de caso.`,
  },
} satisfies Record<string, Localized>;

export type ForeignFormat = keyof typeof ROUTES;
