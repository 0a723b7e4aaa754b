import { Pause, Play } from 'lucide-react';
import { useEffect, useState } from 'react';
import { t } from '../../i18n';
import { IconButton } from '../../parts/buttons';
import { Slider } from '../../parts/choices';
import { NumberField } from '../../parts/fields';
import { Toolbar } from '../../parts/layout';
import { currentPhi, setPhi, usePhi } from '../../state/cursor';

/** Slow enough to watch, whatever the cam's own speed. */
const DEGREES_A_SECOND = 60;

/** Turns the cam, by hand or on its own. */
export function Transport() {
  const phi = usePhi();
  const [playing, setPlaying] = useState(false);
  useEffect(() => {
    if (!playing) return;
    let last: number | undefined;
    let frame = requestAnimationFrame(function turn(now) {
      setPhi(currentPhi() + (DEGREES_A_SECOND * (now - (last ?? now))) / 1000);
      last = now;
      frame = requestAnimationFrame(turn);
    });
    return () => cancelAnimationFrame(frame);
  }, [playing]);
  const turnTo = (angle: number) => {
    setPlaying(false);
    setPhi(angle);
  };
  return (
    <Toolbar>
      <IconButton
        label={playing ? t('Pause') : t('Turn the cam')}
        icon={playing ? <Pause /> : <Play />}
        onClick={() => setPlaying(!playing)}
      />
      <Slider bare label={t('Cam angle')} value={phi} min={0} max={360} step={0.5} onChange={turnTo} />
      <NumberField label="φ" unit="°" decimals={1} value={phi} onChange={turnTo} />
    </Toolbar>
  );
}
