import { Check, Copy, Download } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { counted } from '../../../formats/text/wording.ts';
import { getWork } from '../../state/store.ts';
import { explainError } from '../../ui/boundary.tsx';
import { Button } from '../../ui/button.tsx';
import { Dialog, showDialog } from '../../ui/dialog.tsx';
import { Notice, Spinner } from '../../ui/notice.tsx';
import { LONGEST_LINK } from './form/parcel.ts';
import { saveToFile, sharedWork, shareLink } from './share.ts';
import './keep.css';

const IS_LOCAL = /^(localhost|127\.[\d.]+|\[::1\])$/.test(location.hostname);

function Link({ link }: { link: string }): ReactNode {
  const [copied, setCopied] = useState<boolean>();
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(link);
      setCopied(true);
    } catch {
      setCopied(false);
    }
  };
  useEffect(() => void copy(), []);
  return (
    <div className="stack share-link">
      <div className="row">
        <input
          className="input mono"
          aria-label="Link"
          readOnly
          value={link}
          onFocus={({ target }) => target.select()}
        />
        <Button variant="primary" icon={copied ? Check : Copy} autoFocus onClick={copy}>
          Copy link
        </Button>
      </div>
      <p className="faint" role="status">
        {copied ? 'Copied to the clipboard. ' : copied === false && 'Select the link to copy it. '}
        {counted(link.length, 'character')}.
      </p>
    </div>
  );
}

function ShareDialog(): ReactNode {
  const [made, setMade] = useState<{ link?: string; failure?: string }>();
  useEffect(() => {
    shareLink().then(
      (link) => setMade({ link }),
      (error) => setMade({ failure: explainError(error) }),
    );
  }, []);
  const tooLong = made !== undefined && !made.link && !made.failure;
  return (
    <Dialog
      title="Share"
      description="A, B, the operation and the view, exact to the bit. They travel in the link itself: nothing is uploaded."
      width={520}
      footer={
        <>
          <span className="faint grow">
            {getWork().layers.length > 0 ? 'Layers are not included.' : 'A file opens by drop.'}
          </span>
          <Button variant={tooLong ? 'primary' : 'outline'} icon={Download} onClick={() => saveToFile(sharedWork())}>
            Download as a file
          </Button>
        </>
      }
    >
      {!made && (
        <div className="row soft share-link" aria-busy>
          <Spinner /> Making the link…
        </div>
      )}
      {made?.link && <Link link={made.link} />}
      {made?.link && IS_LOCAL && (
        <Notice>
          This address is on your own machine. Others can open the link by pasting it into their own topobench.
        </Notice>
      )}
      {made?.failure && <Notice tone="error">{made.failure}</Notice>}
      {tooLong && (
        <Notice tone="warning">
          This is too long for a link, which may have {counted(LONGEST_LINK, 'character')}. Send it as a file instead.
        </Notice>
      )}
    </Dialog>
  );
}

export function showShareDialog(): void {
  showDialog(<ShareDialog />);
}
