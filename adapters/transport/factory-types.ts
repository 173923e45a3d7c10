import { ChannelFactory, ServerChannelFactory } from '../../src/legacy/channel/channel-factory.js';
import type { ChannelPipeline } from '../../src/legacy/channel/channel-pipeline.js';
import type {
  DatagramChannel,
  LocalChannel,
  LocalServerChannel,
  ServerSocketChannel,
  SocketChannel,
} from './channels.js';

export abstract class ClientSocketChannelFactory extends ChannelFactory {
  abstract override newChannel(pipeline: ChannelPipeline): SocketChannel;
}

export abstract class ServerSocketChannelFactory extends ServerChannelFactory {
  abstract override newChannel(pipeline: ChannelPipeline): ServerSocketChannel;
}

export abstract class DatagramChannelFactory extends ChannelFactory {
  abstract override newChannel(pipeline: ChannelPipeline): DatagramChannel;
}

export abstract class LocalClientChannelFactory extends ChannelFactory {
  abstract override newChannel(pipeline: ChannelPipeline): LocalChannel;
}

export abstract class LocalServerChannelFactory extends ServerChannelFactory {
  abstract override newChannel(pipeline: ChannelPipeline): LocalServerChannel;
}
