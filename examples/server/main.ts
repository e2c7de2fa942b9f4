import { createApp } from './app';

const { HOST = '127.0.0.1', PORT = '3000' } = process.env;
const app = createApp();

// Requests under way end by their deadline, and then the pool closes.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void app.close());

app.listen({ host: HOST, port: Number(PORT) }).then(
  (address) => console.log(`listening on ${address}`),
  (error: Error) => {
    console.error(error.message);
    process.exitCode = 1;
  },
);
