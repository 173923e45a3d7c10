package reference.legacy;

import static reference.legacy.Handlers.*;
import static reference.scenario.Values.*;

import org.jboss.netty.channel.group.*;
import reference.scenario.Suite;

/** Channel groups and their futures. */
final class GroupScenarios {
  static void define(Suite<LegacyRun> suite) {
    suite.add("group-membership", t -> {
      var group = new DefaultChannelGroup("all");
      var server = t.serve();
      var client = t.connect(server);
      t.log(group.getName(), group.isEmpty(), group.add(server), group.add(client), group.add(client), group.size());
      t.log(group.find(client.getId()) == client, group.contains(server), group.contains(t.childOf(server)));
      t.log(group.toString());
      t.settle(client.close());
      t.log(group.size(), group.add(client), group.size(), group.remove(server), group.remove(server));
    });

    suite.add("group-broadcast", t -> {
      var group = new DefaultChannelGroup();
      var server = t.serve(on("open", (ctx, e) -> group.add(e.getChannel())));
      t.connect(server, t.recorder("first"));
      t.connect(server, t.recorder("second"));
      var message = bytes("news");
      var future = t.settle(group.write(message));
      t.log(future.isDone(), future.isCompleteSuccess(), future.isPartialSuccess(), future.getGroup() == group, message);
    });

    suite.add("group-partial-failure", t -> {
      var group = new DefaultChannelGroup();
      var server = t.serve();
      var client = t.connect(server);
      var failing = t.connect(server, on(">write", (ctx, e) -> raise(new IllegalStateException())));
      group.add(server);
      group.add(client);
      group.add(failing);
      var future = t.settle(group.write(bytes("news")));
      t.log(future.isCompleteSuccess(), future.isPartialSuccess(), future.isPartialFailure(), future.isCompleteFailure());
      t.log(future.find(server), future.find(client.getId()), future.find(failing));
    });

    suite.add("group-closes-servers-first", t -> {
      var group = new DefaultChannelGroup();
      var bootstrap = t.server(on(">close", (ctx, e) -> t.log("child")));
      bootstrap.setParentHandler(on(">close", (ctx, e) -> t.log("server")));
      var server = t.bind(bootstrap, anyPort());
      t.connect(server);
      group.add(t.childOf(server));
      group.add(server);
      t.log(t.settle(group.close()).isCompleteSuccess(), group.size());
    });

    suite.add("group-empty", t -> {
      var future = new DefaultChannelGroup().close();
      t.log(future.isDone(), future.isCompleteSuccess(), future.isPartialSuccess(), future.isPartialFailure(), future.isCompleteFailure());
      future.addListener(f -> t.log("listener", f == future));
    });

    suite.add("group-suspends-reads", t -> {
      var group = new DefaultChannelGroup();
      group.add(t.connect(t.serve(), t.recorder("client")));
      t.log(t.settle(group.setReadable(false)).isCompleteSuccess());
      t.log(t.settle(group.disconnect()).isCompleteSuccess(), group.size());
    });
  }
}
