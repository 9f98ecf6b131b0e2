// A file of its own, since the content security policy allows no script from a blob or data address.
import workletUrl from './capture.worklet?worker&url';

export type MicrophoneFault = 'refused' | 'missing' | 'insecure' | 'failed';

interface Handlers {
  /** Called once sound can be heard. What it returns gets the samples. */
  onOpen(sampleRate: number): (piece: Float32Array) => void;
  onFault(fault: MicrophoneFault): void;
}

/** These are made for speech, and would remove or reshape a belt's note. */
const UNPROCESSED = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };

function faultOf(error: unknown): MicrophoneFault {
  if (!isSecureContext) return 'insecure';
  const name = error instanceof Error ? error.name : '';
  if (name === 'NotAllowedError' || name === 'SecurityError') return 'refused';
  return name === 'NotFoundError' || !navigator.mediaDevices ? 'missing' : 'failed';
}

/** Switches the microphone on, and returns the function that switches it off. */
export function openMicrophone({ onOpen, onFault }: Handlers): () => void {
  let closed = false;
  let stream: MediaStream | undefined;
  let context: AudioContext | undefined;

  function close(): void {
    closed = true;
    for (const track of stream?.getTracks() ?? []) track.stop();
    void context?.close().catch(() => undefined);
    context = undefined;
  }

  function fail(fault: MicrophoneFault): void {
    if (closed) return;
    close();
    onFault(fault);
  }

  async function open(): Promise<void> {
    stream = await navigator.mediaDevices.getUserMedia({ audio: UNPROCESSED });
    // Permission can be given after the user has stopped or left.
    if (closed) return close();
    for (const track of stream.getTracks()) track.addEventListener('ended', () => fail('failed'));
    // Made only now: iOS changes its sample rate when the microphone opens, and lets a capturing page start audio.
    const audio = (context = new AudioContext());
    await audio.audioWorklet.addModule(workletUrl);
    if (closed) return;
    const capture = new AudioWorkletNode(audio, 'capture', { channelCount: 1, channelCountMode: 'explicit' });
    // Safari runs only the nodes that lead to the output. This one gives it silence.
    audio.createMediaStreamSource(stream).connect(capture).connect(audio.destination);
    await audio.resume();
    if (closed) return;
    const hear = onOpen(audio.sampleRate);
    capture.port.onmessage = ({ data }: MessageEvent<Float32Array>) => closed || hear(data);
  }

  open().catch((error: unknown) => fail(faultOf(error)));
  return close;
}
