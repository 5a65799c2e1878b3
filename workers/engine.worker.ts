import { expose } from 'comlink';
import { CheckService } from './check-service';

expose(new CheckService());
