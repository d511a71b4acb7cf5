// The loader's one request: the plan at once, and then each API's data as it comes.
import type { FastifyReply, FastifyRequest } from 'fastify';
import { needsOf } from '../../../shared/link/needs';
import type {
  AnswersReply,
  CallReply,
  PlannedAnswer,
  ShownReply,
  StreamHead,
} from '../../../shared/protocol';
import { withoutSearch } from '../call-path';
import { HttpError } from '../http-error';
import { messageOf } from '../log';
import type { Service } from '../service';
import { inlineStylesOf, pluginOf } from '../site/plan';
import { releaseOf } from '../dist';
import { openLines } from './line-stream';
import { answer, readQuestion, settingsFor } from './question';
import { bodyForStream, type SharedBody } from './shared-body';

/** A row of text tiles under its tab. */
const USUAL_HEIGHT = 192;
/** No plugin can have this name. */
const STYLES_LINE = '/styles';

type Fetched = Omit<CallReply, 'body'> & { body: string | SharedBody };

async function fetchData(service: Service, path: string, caller: string): Promise<Fetched> {
  try {
    const call = service.resolve(withoutSearch(path), caller);
    const {
      reply: { status, body },
      age,
    } = await service.proxy(call);
    // As on the call's own route, a callback hears of a failure by getting nothing.
    return { status: call.callback ? 200 : status, body: bodyForStream(call.path, body), age };
  } catch (error) {
    if (!(error instanceof HttpError)) service.log.error({ route: '/answers/stream' }, messageOf(error));
    return { status: error instanceof HttpError ? error.status : 500, body: '' };
  }
}

function headOf(service: Service, reply: AnswersReply, lacksSetHtml: boolean): StreamHead {
  const { folder, modules } = releaseOf(service);
  const pluginFor = (plan: PlannedAnswer) => pluginOf(service.site, plan);
  const needs = new Set(
    reply.answers.flatMap((plan) => [
      ...(pluginFor(plan).compiled?.needs ?? []),
      // Its data may say anything, so only the fields that choose a view are read.
      ...needsOf(JSON.stringify({ ...plan.structuredAnswer, data: undefined, meta: undefined })),
      // What `show` will choose is not yet known, and the server's drawing does not wait for these.
      ...(plan.shows ? (['views'] as const) : []),
    ]),
  );
  const parts = (['jquery', 'views', 'mount', 'legacy'] as const).filter((part) => needs.has(part));
  const files = (['runtime', ...parts, ...(lacksSetHtml ? (['purify'] as const) : [])] as const).flatMap(
    (part) => modules[part],
  );
  const libraries = [
    ...(needs.has('moment') ? ['lib/moment.js'] : []),
    ...(needs.has('maps') ? ['lib/maps.js', 'lib/maps.css'] : []),
  ];
  const height = pluginFor(reply.answers[0]!).backend?.attributes.height ?? USUAL_HEIGHT;
  return {
    ...reply,
    dist: folder,
    modules: [...new Set(files)].map((file) => `${folder}runtime/${file}`),
    preloads: [
      `${folder}spice.css`,
      ...reply.answers.flatMap(({ script, style }) => [script ?? [], style ?? []].flat()),
      ...libraries.map((file) => folder + file),
    ],
    room: typeof height === 'number' ? [height, height] : [...height],
  };
}

/**
 * A browser with an empty cache asks for the runtime once it has the plan, and its link is then idle for a round trip.
 * Styles that are sent in that time cost no waiting. Returns their line, and changes the plan to say that it follows.
 */
function planEarlyStyles(service: Service, head: StreamHead): (CallReply & { name: string }) | undefined {
  const own = inlineStylesOf(service.site, head.answers);
  if (own === undefined) return undefined;
  const sent = [`${head.dist}spice.css`, ...head.answers.map(({ style }) => style)];
  head.preloads = head.preloads.filter((path) => !sent.includes(path));
  head.stylesLine = STYLES_LINE;
  return { name: STYLES_LINE, status: 200, body: releaseOf(service).stylesheet + own };
}

export async function streamAnswers(
  service: Service,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<void> {
  const [question, fields] = await readQuestion(service, request);
  const planned = await answer(service, { ...question, wait: undefined });
  if (!planned.answers.length) return void reply.code(204).send();

  // The loader says how to draw only while it has no runtime to do so.
  const isDrawn = fields.has('base') && planned.answers.some(({ call, shows }) => shows || !call);
  // It loads while the APIs are being asked.
  const drawing = isDrawn && import('../draw');
  const ready = [...planned.answers];
  async function drawReady(): Promise<StreamHead['drawn']> {
    if (!drawing || !ready.some(({ structuredAnswer }) => structuredAnswer)) return undefined;
    const { drawFirstPaint } = await drawing;
    return drawFirstPaint(service, { ...planned, answers: ready }, settingsFor(question, ''));
  }
  async function show(given: PlannedAnswer, index: number): Promise<ShownReply> {
    const { plan, hasFailed } = await service.show(given);
    ready[index] = plan;
    const drawn = plan.structuredAnswer && (await drawReady());
    return { status: hasFailed ? 500 : 200, body: JSON.stringify(plan), drawn };
  }
  const calls = planned.answers.flatMap((plan, index) => {
    const line = plan.shows ? show(plan, index) : plan.call && fetchData(service, plan.call, plan.name);
    return line ? line.then((data) => ({ name: plan.name, ...data })) : [];
  });
  const head = { ...headOf(service, planned, fields.has('purify')), drawn: await drawReady() };
  const willBeDrawn = head.drawn ?? (isDrawn && planned.answers.some(({ shows }) => shows));
  const styles = fields.has('first') && !willBeDrawn && planEarlyStyles(service, head);
  const carriesReplies = planned.answers.some(({ call, shows }) => call && !shows);
  const { send, end } = openLines(request, reply, carriesReplies);
  await send(head);
  if (styles) await send(styles);
  await Promise.all(calls.map((call) => call.then(send)));
  end();
}
