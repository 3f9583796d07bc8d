package org.example.host;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicInteger;
import javax.sql.DataSource;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.jdbc.datasource.DelegatingDataSource;

/** Counts how often requests go to the database. Background jobs do not count. */
public class Connections implements BeanPostProcessor {
    private final AtomicInteger taken = new AtomicInteger();

    public int takenDuring(Runnable requests) {
        int before = taken.get();
        requests.run();
        return taken.get() - before;
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        return bean instanceof DataSource source ? counted(source) : bean;
    }

    private DataSource counted(DataSource source) {
        return new DelegatingDataSource(source) {
            @Override
            public Connection getConnection() throws SQLException {
                if (Thread.currentThread().getName().startsWith("http-")) {
                    taken.incrementAndGet();
                }
                return super.getConnection();
            }
        };
    }
}
