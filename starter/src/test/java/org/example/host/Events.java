package org.example.host;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.context.event.EventListener;

/** Keeps the starter's events, as an application's audit log would. */
public class Events {
    private final List<Object> heard = new CopyOnWriteArrayList<>();

    private final ApplicationEventPublisher publisher;

    Events(ApplicationEventPublisher publisher) {
        this.publisher = publisher;
    }

    public void publish(Object event) {
        publisher.publishEvent(event);
    }

    @EventListener
    void hear(Record event) {
        heard.add(event);
    }

    /** The events of this type that the action causes. */
    public <T> List<T> during(Class<T> type, Runnable action) {
        heard.clear();
        action.run();
        return heard.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
