import { type ReactElement, useState } from "react";
import { listedCost } from "../../../../case/objective";
import { type Comparison, findComparison } from "../../../../study/comparisons";
import { magnitudeOf, SIGNIFICANCE_LEVEL } from "../../../../study/rank-test";
import type { StudyReport, TestReport } from "../../../../study/report";
import { cheapestOf } from "../../../../study/summary";
import { defineMessages, useFormat, useMessages } from "../../../i18n";
import { useCostUnit } from "../../../i18n/cost-unit";
import { Card } from "../../../kit";
import { TestSelect } from "./TestSelect";

const messages = defineMessages({
  en: {
    title: "Is the difference real?",
    first: "First test",
    second: "Second test",
    against: "against",
    same: "Choose two different tests.",
    waiting: "Both tests need a finished run.",
    wins: (winner: string, loser: string) => `${winner} finds cheaper plans than ${loser}.`,
    undecided: "These runs cannot tell the two apart.",
    allEqual: "Every run of both tests ends at the same result.",
    pairs: (test: string, lower: string, equal: string, higher: string) =>
      `Take one run of each at random: ${test} ends cheaper ${lower} of the time, level ${equal}, and dearer ${higher}.`,
    tests: { rank: "Mann-Whitney rank test", sign: "sign test" },
    noChance: "Neither uses a seed, so luck plays no part: on this case the result is always the same.",
    cheaper: (winner: string, loser: string) => `${winner} does better than ${loser}.`,
    level: "Both end at the same result.",
    once: (test: string, cost: string | null) =>
      `${test} uses no seed, so it ran once. It finds ${cost ? `a plan of ${cost}` : "no feasible plan"}.`,
    chance: (share: string, test: string, p: string) =>
      `If the two were equally good, luck alone would give a gap this wide in ${share} of studies (${test}, ${p}).`,
    corrected: (pairs: number, p: string) =>
      `Comparing ${pairs} pairs of tests gives luck more chances, so the verdict uses Holm's correction: ${p}.`,
    effect: (size: string, magnitude: string) =>
      `Effect size: Vargha and Delaney's A\u00a0=\u00a0${size}, ${magnitude}.`,
    magnitudes: { negligible: "negligible", small: "small", medium: "medium", large: "large" },
    atBest: (share: string) => `${share} of its runs reached the best known cost.`,
    under: (share: string) => `under ${share}`,
    notEqual: "That does not make them equal: more runs may part them.",
    partial:
      "The study is not complete. Judge at its end: stopping at a pleasing moment flatters the result.",
    success: (test: string, successes: number, runs: number, low: string, high: string) =>
      `${test} succeeded in ${successes} of ${runs} runs. With 95% confidence, its true success rate is between ${low} and ${high}.`,
  },
  pt: {
    title: "A diferença é real?",
    first: "Primeiro teste",
    second: "Segundo teste",
    against: "contra",
    same: "Escolha dois testes diferentes.",
    waiting: "Os dois testes precisam de uma execução concluída.",
    wins: (winner, loser) => `${winner} acha planos mais baratos que ${loser}.`,
    undecided: "Estas execuções não bastam para distinguir os dois.",
    allEqual: "Todas as execuções dos dois testes terminam no mesmo resultado.",
    pairs: (test, lower, equal, higher) =>
      `Sorteie uma execução de cada: ${test} termina mais barato em ${lower} das vezes, empata em ${equal} e termina mais caro em ${higher}.`,
    tests: { rank: "teste de postos de Mann-Whitney", sign: "teste do sinal" },
    noChance:
      "Nenhum dos dois usa semente, então a sorte não entra: neste caso o resultado é sempre o mesmo.",
    cheaper: (winner, loser) => `${winner} se sai melhor que ${loser}.`,
    level: "Os dois terminam no mesmo resultado.",
    once: (test, cost) =>
      `${test} não usa semente, então executou uma só vez. ${cost ? `Acha um plano de ${cost}` : "Não acha plano viável"}.`,
    chance: (share, test, p) =>
      `Se os dois fossem igualmente bons, só a sorte daria uma distância dessas em ${share} dos estudos (${test}, ${p}).`,
    corrected: (pairs, p) =>
      `Comparar ${pairs} pares de testes dá mais chances à sorte, então o veredito usa a correção de Holm: ${p}.`,
    effect: (size, magnitude) =>
      `Tamanho do efeito: A de Vargha e Delaney\u00a0=\u00a0${size}, ${magnitude}.`,
    magnitudes: { negligible: "desprezível", small: "pequeno", medium: "médio", large: "grande" },
    atBest: (share) => `${share} de suas execuções alcançaram o melhor custo conhecido.`,
    under: (share) => `menos de ${share}`,
    notEqual: "Isso não os torna iguais: mais execuções podem separá-los.",
    partial: "O estudo não está completo. Julgue ao final: parar num momento favorável embeleza o resultado.",
    success: (test, successes, runs, low, high) =>
      `${test} teve sucesso em ${successes} de ${runs} execuções. Com 95% de confiança, sua taxa de sucesso verdadeira está entre ${low} e ${high}.`,
  },
});

const SMALLEST_P_SHOWN = 0.001;

interface PairProps {
  first: TestReport;
  second: TestReport;
  report: StudyReport;
}

/** Of two tests that have one result each. */
function PlainVerdict({ first, second }: PairProps): ReactElement {
  const text = useMessages(messages);
  const [ours, theirs] = [first, second].map(({ runs }) => cheapestOf(runs[0]));
  const [ahead, behind] = ours < theirs ? [first, second] : [second, first];
  return (
    <div>
      <strong>{ours === theirs ? text.level : text.cheaper(ahead.label, behind.label)}</strong>
      <p>{text.noChance}</p>
    </div>
  );
}

function WeighedVerdict({ first, second, report, test }: PairProps & { test: Comparison }): ReactElement {
  const text = useMessages(messages);
  const format = useFormat();
  const { lower, equal, higher, pValue, adjustedPValue, effectSize } = test;
  const share = (pairs: number): string => format.percent(pairs / (lower + equal + higher));
  const [ahead, behind] = lower >= higher ? [first, second] : [second, first];
  const decided = adjustedPValue < SIGNIFICANCE_LEVEL;
  const name = first.deterministic || second.deterministic ? text.tests.sign : text.tests.rank;
  const stated = (p: number): string =>
    `p\u00a0${p < SMALLEST_P_SHOWN ? "<" : "="}\u00a0${format.number(Math.max(p, SMALLEST_P_SHOWN), 3)}`;
  const often =
    pValue < SMALLEST_P_SHOWN ? text.under(format.percent(SMALLEST_P_SHOWN, 1)) : format.percent(pValue, 1);
  const family = report.comparisons.length;
  const sentences = [
    text.pairs(first.label, share(lower), share(equal), share(higher)),
    text.effect(format.fixed(effectSize, 2), text.magnitudes[magnitudeOf(effectSize)]),
    text.chance(often, name, stated(pValue)),
    ...(family > 1 ? [text.corrected(family, stated(adjustedPValue))] : []),
  ];
  const isPartial = [first, second].some(
    ({ deterministic, runs }) => !deterministic && runs.length < report.spec.runs,
  );
  return (
    <div>
      <strong>{decided ? text.wins(ahead.label, behind.label) : text.undecided}</strong>
      <p>
        {lower + higher === 0 ? text.allEqual : sentences.join(" ")}
        {!decided && ` ${text.notEqual}`}
      </p>
      {isPartial && <p className="muted">{text.partial}</p>}
    </div>
  );
}

function Verdict(pair: PairProps): ReactElement {
  const { first, second, report } = pair;
  const costUnit = useCostUnit(report.spec);
  const text = useMessages(messages);
  const format = useFormat();
  if (first === second) return <p className="muted">{text.same}</p>;
  if (first.runs.length === 0 || second.runs.length === 0) return <p className="muted">{text.waiting}</p>;
  const test = findComparison(report.comparisons, first.index, second.index);
  return (
    <div className="verdict">
      {test ? <WeighedVerdict {...pair} test={test} /> : <PlainVerdict {...pair} />}
      <div className="muted">
        {[first, second].map(({ index, label, deterministic, runs, statistics }) => {
          if (!statistics) return null;
          if (deterministic) {
            const found = runs[0].plans.at(0);
            const cost = found ? format.cost(listedCost(found), costUnit) : null;
            return <p key={index}>{text.once(label, cost)}</p>;
          }
          const [low, high] = statistics.successInterval.map((rate) => format.percent(rate / 100));
          return (
            <p key={index}>
              {text.success(label, statistics.successes, statistics.runs, low, high)}{" "}
              {text.atBest(format.percent(statistics.bestKnownRate / 100))}
            </p>
          );
        })}
      </div>
    </div>
  );
}

/** The first test's like under another algorithm, or else the next test. */
function firstRival({ tests }: StudyReport): number {
  const { algorithm, population } = tests[0].search;
  return (
    tests.find(({ search }) => search.algorithm !== algorithm && search.population === population)?.index ?? 1
  );
}

export function DifferenceCard({ report }: { report: StudyReport }): ReactElement {
  const text = useMessages(messages);
  const [first, setFirst] = useState(0);
  const [second, setSecond] = useState(firstRival(report));
  return (
    <Card
      title={text.title}
      actions={
        <>
          <TestSelect
            label={text.first}
            report={report}
            value={first}
            onChange={(test) => setFirst(test ?? 0)}
          />
          <span className="muted">{text.against}</span>
          <TestSelect
            label={text.second}
            report={report}
            value={second}
            onChange={(test) => setSecond(test ?? 0)}
          />
        </>
      }
    >
      <Verdict first={report.tests[first]} second={report.tests[second]} report={report} />
    </Card>
  );
}
