package rcpsp

// These keep the search for uncontested demands, which compares all pairs of users, to a few milliseconds.
const (
	mostContestedJobs = 1024
	mostChains        = 16
)

// contested returns the problem without the demands that can never cause a wait: those that fit beside all
// the work that links let run at the same time. Every list gets the same starts from it, at less cost.
func (p *Problem) contested() *Problem {
	if len(p.Jobs) > mostContestedJobs {
		return p
	}
	order := p.finishOrder()
	q := *p
	q.Jobs, q.Capacity = make([]Job, len(p.Jobs)), nil
	for j, job := range p.Jobs {
		job.Demands = nil
		q.Jobs[j] = job
	}
	for k, users := range p.users() {
		capacity, kept := lowestLevel(p.Capacity[k]), false
		for _, u := range users {
			if !order.fitsBeside(u.job, users, capacity-u.amount) {
				q.Jobs[u.job].Demands = append(q.Jobs[u.job].Demands, Demand{len(q.Capacity), u.amount})
				kept = true
			}
		}
		if kept {
			q.Capacity = append(q.Capacity, p.Capacity[k])
		}
	}
	return &q
}

// user is a job's demand, as its resource sees it.
type user struct {
	job    int
	amount int64
}

// users returns each resource's users, in topological order.
func (p *Problem) users() [][]user {
	users := make([][]user, len(p.Capacity))
	for j := range p.Jobs {
		for _, d := range p.Jobs[j].Demands {
			users[d.Resource] = append(users[d.Resource], user{j, d.Amount})
		}
	}
	return users
}

func lowestLevel(steps []Step) int64 {
	lowest := steps[0].Level
	for _, step := range steps {
		lowest = min(lowest, step.Level)
	}
	return lowest
}

// finishOrder has, for each job, a bit for each job that must finish before it starts.
type finishOrder [][]uint64

// finishOrder follows only the arcs by which a successor cannot start first.
func (p *Problem) finishOrder() finishOrder {
	words := (len(p.Jobs) + 63) / 64
	order, pool := make(finishOrder, len(p.Jobs)), make([]uint64, words*len(p.Jobs))
	for j := range p.Jobs {
		order[j] = pool[j*words:][:words]
		for _, arc := range p.Jobs[j].Preds {
			if arc.Lag < 0 {
				continue
			}
			for w, earlier := range order[arc.Job] {
				order[j][w] |= earlier
			}
			if arc.Lag >= p.Jobs[arc.Job].Duration {
				order[j][arc.Job/64] |= 1 << (arc.Job % 64)
			}
		}
	}
	return order
}

func (o finishOrder) precedes(i, j int) bool { return o[j][i/64]>>(i%64)&1 != 0 }

// fitsBeside reports whether all the users that may run at the same time as a job surely fit in the room that it leaves.
// Users that follow each other form a chain, which holds no more at a time than its largest.
func (o finishOrder) fitsBeside(job int, users []user, room int64) bool {
	var chains [mostChains]user // the last job of each, and its largest amount
	count := 0
	for _, other := range users {
		if other.job == job || o.precedes(job, other.job) || o.precedes(other.job, job) {
			continue
		}
		c := 0
		for c < count && !o.precedes(chains[c].job, other.job) {
			c++
		}
		if c == mostChains {
			return false
		}
		room -= max(0, other.amount-chains[c].amount)
		if room < 0 {
			return false
		}
		chains[c] = user{other.job, max(other.amount, chains[c].amount)}
		count = max(count, c+1)
	}
	return room >= 0
}
