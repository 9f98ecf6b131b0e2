import { say, type Message } from '../../../worksheet/message';
import type { Station } from '../route';

export const stationName = (station: Station): Message =>
  station.past === 'flight'
    ? say(station.run === 'carry' ? 'stations.carryFlight' : 'stations.returnFlight', {
        number: station.flight + 1,
      })
    : say(`stations.${station.past}`);
