import { Enum } from '../../../jdk/enum.js';
import { AbstractHttpStatus, parseStatusCode } from './engine/start-line-parts.js';

const known = new Map<number, HttpResponseStatus>();

/** The five ranges of status codes. */
export class HttpStatusClass extends Enum {
  static readonly INFORMATIONAL = new HttpStatusClass('INFORMATIONAL', 'Informational');
  static readonly SUCCESS = new HttpStatusClass('SUCCESS', 'Success');
  static readonly REDIRECTION = new HttpStatusClass('REDIRECTION', 'Redirection');
  static readonly CLIENT_ERROR = new HttpStatusClass('CLIENT_ERROR', 'Client Error');
  static readonly SERVER_ERROR = new HttpStatusClass('SERVER_ERROR', 'Server Error');
  static readonly UNKNOWN = new HttpStatusClass('UNKNOWN', 'Unknown Status');

  /** @internal */
  readonly _phrase: string;

  private constructor(name: string, phrase: string) {
    super(name);
    this._phrase = phrase;
  }

  /** The class of a code, or the constant with a name. */
  static override valueOf<E extends Enum>(this: { prototype: E; name: string }, name?: string): E;
  static override valueOf(code: number): HttpStatusClass;
  static override valueOf(key?: string | number): Enum {
    if (typeof key !== 'number') return super.valueOf(key);
    return HttpStatusClass.values()[Math.floor(key / 100) - 1] ?? HttpStatusClass.UNKNOWN;
  }

  contains(code: number): boolean {
    return HttpStatusClass.valueOf(code) === this;
  }
}

/** The code and reason phrase of a response. Compare with `equals`: a peer may send its own phrase. */
export class HttpResponseStatus extends AbstractHttpStatus {
  static readonly CONTINUE = this.#define(100, 'Continue');
  static readonly SWITCHING_PROTOCOLS = this.#define(101, 'Switching Protocols');
  static readonly PROCESSING = this.#define(102, 'Processing');
  static readonly EARLY_HINTS = this.#define(103, 'Early Hints');
  static readonly OK = this.#define(200, 'OK');
  static readonly CREATED = this.#define(201, 'Created');
  static readonly ACCEPTED = this.#define(202, 'Accepted');
  static readonly NON_AUTHORITATIVE_INFORMATION = this.#define(203, 'Non-Authoritative Information');
  static readonly NO_CONTENT = this.#define(204, 'No Content');
  static readonly RESET_CONTENT = this.#define(205, 'Reset Content');
  static readonly PARTIAL_CONTENT = this.#define(206, 'Partial Content');
  static readonly MULTI_STATUS = this.#define(207, 'Multi-Status');
  static readonly MULTIPLE_CHOICES = this.#define(300, 'Multiple Choices');
  static readonly MOVED_PERMANENTLY = this.#define(301, 'Moved Permanently');
  static readonly FOUND = this.#define(302, 'Found');
  static readonly SEE_OTHER = this.#define(303, 'See Other');
  static readonly NOT_MODIFIED = this.#define(304, 'Not Modified');
  static readonly USE_PROXY = this.#define(305, 'Use Proxy');
  static readonly TEMPORARY_REDIRECT = this.#define(307, 'Temporary Redirect');
  static readonly PERMANENT_REDIRECT = this.#define(308, 'Permanent Redirect');
  static readonly BAD_REQUEST = this.#define(400, 'Bad Request');
  static readonly UNAUTHORIZED = this.#define(401, 'Unauthorized');
  static readonly PAYMENT_REQUIRED = this.#define(402, 'Payment Required');
  static readonly FORBIDDEN = this.#define(403, 'Forbidden');
  static readonly NOT_FOUND = this.#define(404, 'Not Found');
  static readonly METHOD_NOT_ALLOWED = this.#define(405, 'Method Not Allowed');
  static readonly NOT_ACCEPTABLE = this.#define(406, 'Not Acceptable');
  static readonly PROXY_AUTHENTICATION_REQUIRED = this.#define(407, 'Proxy Authentication Required');
  static readonly REQUEST_TIMEOUT = this.#define(408, 'Request Timeout');
  static readonly CONFLICT = this.#define(409, 'Conflict');
  static readonly GONE = this.#define(410, 'Gone');
  static readonly LENGTH_REQUIRED = this.#define(411, 'Length Required');
  static readonly PRECONDITION_FAILED = this.#define(412, 'Precondition Failed');
  static readonly REQUEST_ENTITY_TOO_LARGE = this.#define(413, 'Request Entity Too Large');
  static readonly REQUEST_URI_TOO_LONG = this.#define(414, 'Request-URI Too Long');
  static readonly UNSUPPORTED_MEDIA_TYPE = this.#define(415, 'Unsupported Media Type');
  static readonly REQUESTED_RANGE_NOT_SATISFIABLE = this.#define(416, 'Requested Range Not Satisfiable');
  static readonly EXPECTATION_FAILED = this.#define(417, 'Expectation Failed');
  static readonly MISDIRECTED_REQUEST = this.#define(421, 'Misdirected Request');
  static readonly UNPROCESSABLE_ENTITY = this.#define(422, 'Unprocessable Entity');
  static readonly LOCKED = this.#define(423, 'Locked');
  static readonly FAILED_DEPENDENCY = this.#define(424, 'Failed Dependency');
  static readonly UNORDERED_COLLECTION = this.#define(425, 'Unordered Collection');
  static readonly UPGRADE_REQUIRED = this.#define(426, 'Upgrade Required');
  static readonly PRECONDITION_REQUIRED = this.#define(428, 'Precondition Required');
  static readonly TOO_MANY_REQUESTS = this.#define(429, 'Too Many Requests');
  static readonly REQUEST_HEADER_FIELDS_TOO_LARGE = this.#define(431, 'Request Header Fields Too Large');
  static readonly INTERNAL_SERVER_ERROR = this.#define(500, 'Internal Server Error');
  static readonly NOT_IMPLEMENTED = this.#define(501, 'Not Implemented');
  static readonly BAD_GATEWAY = this.#define(502, 'Bad Gateway');
  static readonly SERVICE_UNAVAILABLE = this.#define(503, 'Service Unavailable');
  static readonly GATEWAY_TIMEOUT = this.#define(504, 'Gateway Timeout');
  static readonly HTTP_VERSION_NOT_SUPPORTED = this.#define(505, 'HTTP Version Not Supported');
  static readonly VARIANT_ALSO_NEGOTIATES = this.#define(506, 'Variant Also Negotiates');
  static readonly INSUFFICIENT_STORAGE = this.#define(507, 'Insufficient Storage');
  static readonly NOT_EXTENDED = this.#define(510, 'Not Extended');
  static readonly NETWORK_AUTHENTICATION_REQUIRED = this.#define(511, 'Network Authentication Required');

  static #define(code: number, reasonPhrase: string): HttpResponseStatus {
    const status = new this(code, reasonPhrase);
    known.set(code, status);
    return status;
  }

  /** The constant for a code, unless there is none or the phrase is another. */
  static override valueOf(code: number, reasonPhrase?: string): HttpResponseStatus {
    const status = known.get(code);
    if (status && (reasonPhrase ?? status._reason) === status._reason) return status;
    return new HttpResponseStatus(code, reasonPhrase ?? `${HttpStatusClass.valueOf(code)._phrase} (${code})`);
  }

  /** Reads `404` or `404 Not Found`. */
  static parseLine(line: string): HttpResponseStatus {
    const space = line.indexOf(' ');
    if (space < 0) return HttpResponseStatus.valueOf(parseStatusCode(line));
    return HttpResponseStatus.valueOf(parseStatusCode(line.slice(0, space)), line.slice(space + 1));
  }

  code(): number {
    return this._code;
  }

  codeAsText(): string {
    return String(this._code);
  }

  reasonPhrase(): string {
    return this._reason;
  }

  codeClass(): HttpStatusClass {
    return HttpStatusClass.valueOf(this._code);
  }
}
