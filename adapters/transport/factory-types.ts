import type { ChannelFactory } from '../../src/legacy/channel/channel-factory.js';
import type { ChannelPipeline } from '../../src/legacy/channel/channel-pipeline.js';
import type {
  DatagramChannel,
  LocalChannel,
  LocalServerChannel,
  ServerSocketChannel,
  SocketChannel,
} from './channels.js';

export interface ClientSocketChannelFactory extends ChannelFactory {
  newChannel(pipeline: ChannelPipeline): SocketChannel;
}

export interface ServerSocketChannelFactory extends ChannelFactory {
  newChannel(pipeline: ChannelPipeline): ServerSocketChannel;
}

export interface DatagramChannelFactory extends ChannelFactory {
  newChannel(pipeline: ChannelPipeline): DatagramChannel;
}

export interface LocalClientChannelFactory extends ChannelFactory {
  newChannel(pipeline: ChannelPipeline): LocalChannel;
}

export interface LocalServerChannelFactory extends ChannelFactory {
  newChannel(pipeline: ChannelPipeline): LocalServerChannel;
}
