/** Runs on the audio thread, and passes the microphone's samples to the page. */
declare class AudioWorkletProcessor {
  port: MessagePort;
}
declare function registerProcessor(name: string, processor: new () => AudioWorkletProcessor): void;

const PIECE_SAMPLES = 4096;

class Capture extends AudioWorkletProcessor {
  piece = new Float32Array(PIECE_SAMPLES);
  filled = 0;

  process(inputs: Float32Array[][]): boolean {
    for (const sample of inputs[0]?.[0] ?? []) {
      this.piece[this.filled++] = sample;
      if (this.filled < PIECE_SAMPLES) continue;
      this.port.postMessage(this.piece);
      this.filled = 0;
    }
    return true;
  }
}

registerProcessor('capture', Capture);

export {};
