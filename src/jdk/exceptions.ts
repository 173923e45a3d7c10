import { Exception, RuntimeException } from './throwable.js';

// java.lang and java.util
export class ClassCastException extends RuntimeException {}
export class IllegalArgumentException extends RuntimeException {}
export class IllegalStateException extends RuntimeException {}
export class IndexOutOfBoundsException extends RuntimeException {}
export class NoSuchElementException extends RuntimeException {}
export class NullPointerException extends RuntimeException {}
export class NumberFormatException extends IllegalArgumentException {}
export class UnsupportedOperationException extends RuntimeException {}

// java.util.concurrent
export class CancellationException extends IllegalStateException {}
export class ExecutionException extends Exception {}
export class RejectedExecutionException extends RuntimeException {}

// java.io
export class IOException extends Exception {}
export class EOFException extends IOException {}
export class FileNotFoundException extends IOException {}
export class InterruptedIOException extends IOException {}

// java.net
export class SocketException extends IOException {}
export class BindException extends SocketException {}
export class ConnectException extends SocketException {}
export class NoRouteToHostException extends SocketException {}
export class PortUnreachableException extends SocketException {}
export class UnknownHostException extends IOException {}

// java.nio
export class AlreadyBoundException extends IllegalStateException {}
export class AlreadyConnectedException extends IllegalStateException {}
export class ClosedChannelException extends IOException {}
export class ConnectionPendingException extends IllegalStateException {}
export class NotYetBoundException extends IllegalStateException {}
export class NotYetConnectedException extends IllegalStateException {}
export class ReadOnlyBufferException extends UnsupportedOperationException {}
export class UnresolvedAddressException extends IllegalArgumentException {}
export class UnsupportedAddressTypeException extends IllegalArgumentException {}
