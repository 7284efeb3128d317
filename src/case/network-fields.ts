/** The fields of the tables that every case has. */
import { AC_BUS, AC_CIRCUIT, AC_UNIT } from "./ac-fields";
import type { FieldTable } from "./field";
import type { Bus, Corridor, Generator } from "./model";
import { CIRCUIT_OUTAGES, UNIT_OUTAGES } from "./outage-fields";

const BUS_NAMES = `bus barra barramento nodo nudo node busi busid busno busnumber busnum numbarra nbarra nobarra
  nodabarra numerodabarra numerodebarra idbarra`;

export const BUSES: FieldTable<Bus> = {
  id: {
    type: "integer",
    range: "bus-number",
    label: { en: "Bus", pt: "Barra" },
    meaning: {
      en: "Its number. What is attached to the bus follows a change.",
      pt: "Seu número. O que está ligado à barra acompanha uma mudança.",
    },
    names: `${BUS_NAMES} id number numero num no n`,
  },
  load: {
    type: "number",
    unit: "MW",
    label: { en: "Load", pt: "Carga" },
    meaning: { en: "A negative load is a fixed injection.", pt: "Uma carga negativa é uma injeção fixa." },
    names: "load carga demand demanda pd pload pl consumo peakload cargaativa cargaactiva d",
  },
  name: {
    type: "text",
    optional: true,
    descriptive: true,
    default: () => "",
    label: { en: "Name", pt: "Nome" },
    meaning: { en: "Optional.", pt: "Opcional." },
    names: "name nome nombre busname nomedabarra",
  },
  position: {
    type: "position",
    optional: true,
    descriptive: true,
    label: { en: "Position", pt: "Posição" },
    meaning: { en: "On the diagram.", pt: "No diagrama." },
    names: "",
    parts: {
      x: {
        label: { en: "X", pt: "X" },
        shortLabel: { en: "x", pt: "x" },
        meaning: {
          en: "Position on the diagram. Empty is automatic.",
          pt: "Posição no diagrama. Vazio é automático.",
        },
        names: "x posx positionx posicaox posicionx",
      },
      y: {
        label: { en: "Y", pt: "Y" },
        shortLabel: { en: "y", pt: "y" },
        meaning: {
          en: "Position on the diagram, downwards. Empty is automatic.",
          pt: "Posição no diagrama, para baixo. Vazio é automático.",
        },
        names: "y posy positiony posicaoy posiciony",
      },
    },
  },
  loadIn: {
    type: "by-scenario",
    unit: "MW",
    optional: true,
    label: { en: "Load in", pt: "Carga em" },
    meaning: {
      en: "The load in this scenario. Empty is the usual load times the scenario's factor.",
      pt: "A carga neste cenário. Vazio é a carga usual vezes o fator do cenário.",
    },
    names: "",
  },
  loadAt: {
    type: "by-year",
    unit: "MW",
    optional: true,
    label: { en: "Load in", pt: "Carga em" },
    meaning: {
      en: "The load in this year. Empty is the usual load times the stage's factor.",
      pt: "A carga neste ano. Vazio é a carga usual vezes o fator do estágio.",
    },
    names: "",
  },
  ...AC_BUS,
};

export const GENERATORS: FieldTable<Generator> = {
  bus: {
    type: "integer",
    range: "bus",
    label: { en: "Bus", pt: "Barra" },
    meaning: {
      en: "Several generators may share a bus.",
      pt: "Vários geradores podem estar na mesma barra.",
    },
    names: `${BUS_NAMES} genbus no`,
  },
  pmax: {
    type: "number",
    unit: "MW",
    range: "not-negative",
    label: { en: "Pmax", pt: "Pmax" },
    meaning: { en: "The most it can generate.", pt: "O máximo que pode gerar." },
    names: `pmax pgmax gmax genmax maxgen maxgeneration generationmax maximumgeneration generationcapacity
      maxoutput geracaomaxima geracaomax germax capacidadedegeracao potenciamaxima potenciamax generacionmaxima
      generacionmax capacidaddegeneracion capacity capacidade capacidad maximum maximo maxima max generation
      geracao generacion gen pg g`,
  },
  pmin: {
    type: "number",
    unit: "MW",
    optional: true,
    default: () => 0,
    label: { en: "Pmin", pt: "Pmin" },
    meaning: { en: "The least it must generate. Empty is 0.", pt: "O mínimo que deve gerar. Vazio é 0." },
    names: `pmin pgmin gmin genmin mingen mingeneration generationmin minimumgeneration minoutput geracaominima
      geracaomin germin potenciaminima potenciamin generacionminima generacionmin minimum minimo minima min`,
  },
  cost: {
    type: "number",
    unit: "/MWh",
    optional: true,
    default: () => 0,
    label: { en: "Cost", pt: "Custo" },
    meaning: {
      en: "Orders the dispatch, and is no part of the investment. Empty is 0.",
      pt: "Ordena o despacho, e não entra no investimento. Vazio é 0.",
    },
    names: `cost custo costo coste marginalcost generationcost gencost operatingcost customarginal custodegeracao
      custodeoperacao costomarginal costodegeneracion cvu price preco precio`,
  },
  pmaxIn: {
    type: "by-scenario",
    unit: "MW",
    range: "not-negative",
    optional: true,
    label: { en: "Pmax in", pt: "Pmax em" },
    meaning: {
      en: "The most it can generate in this scenario; 0 is unavailable. Empty is the usual Pmax.",
      pt: "O máximo que pode gerar neste cenário; 0 é indisponível. Vazio é o Pmax usual.",
    },
    names: "",
  },
  pmaxAt: {
    type: "by-year",
    unit: "MW",
    range: "not-negative",
    optional: true,
    label: { en: "Pmax in", pt: "Pmax em" },
    meaning: {
      en: "The most it can generate in this year; 0 if not built yet. Empty is the usual Pmax times the stage's factor.",
      pt: "O máximo que pode gerar neste ano; 0 se ainda não existe. Vazio é o Pmax usual vezes o fator do estágio.",
    },
    names: "",
  },
  ...AC_UNIT,
  ...UNIT_OUTAGES,
};

export const CORRIDORS: FieldTable<Corridor> = {
  from: {
    type: "integer",
    range: "bus",
    label: { en: "From", pt: "De" },
    meaning: { en: "The bus at one end.", pt: "A barra de uma ponta." },
    names: `from de desde frombus busfrom fbus fromnode origem origen barrade debarra barraorigem barradeorigem
      barrainicial nodoorigen nodoinicial envio source bus1 barra1 i ni fb`,
  },
  to: {
    type: "integer",
    range: "bus",
    label: { en: "To", pt: "Para" },
    meaning: { en: "The bus at the other end.", pt: "A barra da outra ponta." },
    names: `to para hasta tobus busto tbus tonode destino barrapara parabarra barradestino barradedestino
      barrafinal nododestino nodofinal recibo hacia target bus2 barra2 a j nj nf tb`,
  },
  resistance: {
    type: "number",
    unit: "p.u.",
    range: "not-negative",
    label: { en: "Resistance", pt: "Resistência" },
    meaning: {
      en: "Per circuit, on the case's base. In DC only losses depend on it.",
      pt: "Por circuito, na base do caso. Em DC só as perdas dependem dela.",
    },
    names: "resistance resistencia r rij brr",
  },
  reactance: {
    type: "number",
    unit: "p.u.",
    range: "not-zero",
    label: { en: "Reactance", pt: "Reatância" },
    meaning: {
      en: "Per circuit, on the case's base. It may be negative, but not zero.",
      pt: "Por circuito, na base do caso. Pode ser negativa, mas não zero.",
    },
    names: "reactance reatancia reactancia x xij brx",
  },
  capacity: {
    type: "rating",
    unit: "MW",
    range: "positive",
    label: { en: "Capacity", pt: "Capacidade" },
    meaning: { en: "Per circuit. Empty is unlimited.", pt: "Por circuito. Vazio é ilimitada." },
    names: `capacity capacidade capacidad fmax fijmax fmaxij maxflow flowlimit fluxomaximo fluxomax flujomaximo
      flujomax rating ratea limit limite cap pmax smax`,
  },
  existing: {
    type: "integer",
    range: "circuits",
    label: { en: "Existing", pt: "Existentes" },
    meaning: { en: "Circuits that are already built.", pt: "Circuitos já construídos." },
    names: `existing existentes existente n0 nij0 n0ij existingcircuits existinglines circuitosexistentes
      linhasexistentes lineasexistentes circuits circuitos nij`,
  },
  maxNew: {
    type: "integer",
    range: "circuits",
    label: { en: "Max new", pt: "Máx. novos" },
    shortLabel: { en: "Max. new", pt: "Máx. novos" },
    meaning: {
      en: "The most circuits that a plan may add.",
      pt: "O máximo de circuitos que um plano pode acrescentar.",
    },
    names: `maxnew nmax nijmax nmaxij maxnewcircuits maxadditions maxnovos maxdenovos maximodenovos novosmax
      maxnuevos maxadicoes maximodeadicoes candidates candidatos`,
  },
  cost: {
    type: "number",
    unit: "cost",
    range: "not-negative",
    label: { en: "Cost", pt: "Custo" },
    meaning: { en: "Of one new circuit.", pt: "De um circuito novo." },
    names: `cost custo costo coste cij investment investimento inversion investmentcost constructioncost
      costpercircuit custoporcircuito custodeinvestimento costodeinversion`,
  },
  emergencyCapacity: {
    type: "rating",
    unit: "MW",
    range: "positive",
    optional: true,
    default: (corridor) => corridor.capacity,
    label: { en: "Emergency capacity", pt: "Capacidade de emergência" },
    shortLabel: { en: "Emergency", pt: "Emergência" },
    meaning: {
      en: "Capacity per circuit after an outage. Empty is the normal capacity; inf is unlimited.",
      pt: "Capacidade por circuito após uma contingência. Vazio é a capacidade normal; inf é ilimitada.",
    },
    names: `emergencycapacity emergencyrating emergency capacidadedeemergencia capacidadeemergencia
      capacidaddeemergencia emergencia`,
  },
  contingency: {
    type: "flag",
    optional: true,
    default: () => true,
    label: { en: "Contingency", pt: "Contingência" },
    shortLabel: { en: "N-1", pt: "N-1" },
    meaning: {
      en: "Whether N-1 takes out one of its circuits. Space switches it.",
      pt: "Se o N-1 retira um de seus circuitos. Espaço alterna.",
    },
    names: "",
  },
  length: {
    type: "number",
    unit: "km",
    range: "not-negative",
    optional: true,
    descriptive: true,
    label: { en: "Length", pt: "Extensão" },
    meaning: {
      en: "Optional. An import can price new circuits by it; it changes no result.",
      pt: "Opcional. A importação pode calcular por ela o custo de circuitos novos; não muda nenhum resultado.",
    },
    names: "len linelength comprimento longitud distance distancia km miles",
  },
  ...AC_CIRCUIT,
  ...CIRCUIT_OUTAGES,
};
