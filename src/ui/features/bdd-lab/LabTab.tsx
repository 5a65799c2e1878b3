import '../../widgets/bdd/bdd.css';
import './lab.css';
import { LoaderCircle } from 'lucide-react';
import type { ReactElement } from 'react';
import type { LabAnswer, LabPicture } from '../../../services/bdd-lab';
import { shorten } from '../../../services/explain';
import { LAB_MODES } from '../../../services/files';
import { useViewCommands } from '../../state/command-registry';
import { bddFigure } from '../../widgets/bdd/bdd-figure';
import { DiagramPicture } from '../../widgets/bdd/Canvas';
import { Segments } from '../../widgets/controls';
import { formatCount } from '../../widgets/format';
import { Message } from '../../widgets/Pane';
import { SaveMenu } from '../../widgets/saving/SaveMenu';
import { useLasting } from '../../widgets/use-lasting';
import { Figure } from './Figure';
import { OrderStrip } from './OrderStrip';
import type { LabMode, LabSetting } from './open';
import { Source } from './Source';
import { EliminationPicker, Sizes, Subproblems } from './StepDetails';
import { sceneOf } from './scenes';
import { changeSetting, useSetting } from './setting';
import { Transport } from './Transport';
import { useLabAnswer } from './use-lab-answer';

const MODES: Readonly<Record<LabMode, string>> = {
  diagram: 'Diagram',
  reduce: 'Reduce',
  apply: 'Apply',
  quantify: 'Quantify',
  sift: 'Sift',
  compare: 'Two orders',
};

interface ViewProps {
  readonly setting: LabSetting;
  readonly answer: LabAnswer;
}

function stepOf({ setting: { step = 0 }, answer: { steps = [] } }: ViewProps): number {
  return Math.max(0, Math.min(step, steps.length - 1));
}

function picturesOf(props: ViewProps): readonly LabPicture[] {
  const { steps, picture, refusal } = props.answer;
  return steps?.[stepOf(props)].pictures ?? (picture && !refusal ? [picture] : []);
}

function OneOrder({ setting, answer }: ViewProps): ReactElement {
  const { steps, subproblems, picture, refusal } = answer;
  const at = stepOf({ setting, answer });
  const step = steps?.[at];
  const first = steps?.[0].pictures[0];
  const frame = first?.isTree && steps && at < steps.length - 1 ? first : undefined;
  const sifted = step?.order;
  return (
    <>
      <OrderStrip
        label="Variable order"
        wanted={sifted && at > 0 ? sifted : setting.order}
        order={sifted ?? answer.order}
        moving={step?.moving}
        onChange={(order) => changeSetting({ order })}
      />
      {refusal && <Message>{refusal}</Message>}
      {!refusal && (
        <div className="lab-figures">
          {[...picturesOf({ setting, answer }).entries()].map(([place, one]) => (
            <Figure key={place} picture={one} frame={frame} subject={answer} />
          ))}
          {subproblems && <Subproblems subproblems={subproblems} at={at} current={step?.subproblem} />}
        </div>
      )}
      {steps && (
        <Transport steps={steps} at={at}>
          {setting.mode === 'quantify' && <EliminationPicker chosen={setting.elimination} variables={answer.order} />}
          {sifted && <Sizes steps={steps} at={at} />}
          {sifted && (
            <button
              type="button"
              className="button"
              disabled={at === 0}
              onClick={() => changeSetting({ order: sifted })}
            >
              Keep this order
            </button>
          )}
        </Transport>
      )}
      {!steps && !refusal && picture && (
        <footer className="pane-footer">
          <span>Drag a variable, and watch the size.</span>
          <span>Satisfying assignments: {formatCount(picture.diagram.states)}</span>
          <span className="legend">
            <i className="low" /> 0 <i /> 1
          </span>
        </footer>
      )}
    </>
  );
}

function TwoOrders({ setting, answer }: ViewProps): ReactElement {
  const { text, shown, order, otherOrder = order === 'interleaved' ? 'declared' : 'interleaved' } = setting;
  const other = useLabAnswer({ text, shown, order: otherOrder }).sound;
  const sides = [
    { label: 'Left order', field: 'order', wanted: order, found: answer },
    { label: 'Right order', field: 'otherOrder', wanted: otherOrder, found: other },
  ] as const;
  return (
    <div className="lab-figures">
      {sides.map(({ label, field, wanted, found }) => (
        <div key={field} className="figure">
          <OrderStrip
            label={label}
            wanted={wanted}
            order={found?.order ?? []}
            onChange={(chosen) => changeSetting({ otherOrder, [field]: chosen })}
          />
          {found?.picture ? <Figure picture={found.picture} subject={found} /> : <Message>{found?.refusal}</Message>}
        </div>
      ))}
    </div>
  );
}

/** Boolean functions and their BDDs, apart from any model. */
export default function LabTab(): ReactElement {
  const setting = useSetting();
  const { text, order, shown, elimination, mode = 'diagram' } = setting;
  const task = mode === 'diagram' || mode === 'compare' ? undefined : mode;
  const reply = useLabAnswer({ text, order, shown, task, elimination });
  const { sound: answer, latest } = reply;
  const isSlow = useLasting(reply.waiting);
  const saved = answer && picturesOf({ setting, answer }).at(-1);
  useViewCommands(
    LAB_MODES.map((one, index) => ({
      id: `lab.${one}`,
      title: `BDD lab: ${MODES[one]}`,
      keys: [String(index + 1)],
      run: () => changeSetting({ mode: one }),
    })),
  );
  const View = mode === 'compare' ? TwoOrders : OneOrder;
  return (
    <>
      <Source text={text} reply={reply} />
      <section
        className="pane"
        data-view="lab"
        data-stale={latest?.problem !== undefined}
        aria-busy={reply.waiting}
        aria-label="Diagrams"
      >
        <header className="pane-header">
          <Segments
            label="What to show"
            value={mode}
            options={MODES}
            onChange={(chosen) => changeSetting({ mode: chosen })}
          />
          <div className="pane-detail">{isSlow && <LoaderCircle className="spinner" aria-label="Working" />}</div>
          <div className="pane-tools">
            {answer && answer.functions.length > 1 && (
              <select
                className="field"
                aria-label="Function to show"
                value={answer.picture?.title}
                onChange={({ target }) => changeSetting({ shown: target.value })}
              >
                {answer.functions.map((name) => (
                  <option key={name} value={name}>
                    {shorten(name, 24)}
                  </option>
                ))}
              </select>
            )}
            {saved && (
              <SaveMenu
                name="BDD"
                shortcut="Shift+D"
                picture={() => <DiagramPicture scene={sceneOf(saved)} />}
                figure={() => bddFigure(sceneOf(saved))}
              />
            )}
          </div>
        </header>
        <div className="pane-body perishable">
          {answer ? (
            <View setting={setting} answer={answer} />
          ) : (
            latest && <Message>Mend the text to see its BDD.</Message>
          )}
        </div>
      </section>
    </>
  );
}
