/** A relay whose bytes stay in the kernel, so that no handler sees them. */
import {
  Bootstrap,
  ChannelOption,
  EpollEventLoopGroup,
  EpollServerSocketChannel,
  EpollSocketChannel,
  ServerBootstrap,
} from 'netty-compat/modern';
import { announce, argument, HOST } from './harness.mjs';

const ALL_INPUT = 0x7fffffff;
const group = new EpollEventLoopGroup(1);

function relay(inbound) {
  new Bootstrap()
    .group(group)
    .channel(EpollSocketChannel)
    .handler(() => {})
    .connect(HOST, Number(argument))
    .addListener((future) => {
      inbound.spliceTo(future.channel(), ALL_INPUT);
      inbound.config().setAutoRead(true);
    });
}

const bound = await new ServerBootstrap()
  .group(group)
  .channel(EpollServerSocketChannel)
  .childOption(ChannelOption.AUTO_READ, false)
  .childHandler(relay)
  .bind(HOST, 0)
  .sync();
announce(bound.channel().localAddress().getPort());
